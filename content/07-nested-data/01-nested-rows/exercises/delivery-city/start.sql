SELECT
  p.parcel_id,
  p.recipient.name
  -- TODO: add the recipient's city
FROM parcels AS p;

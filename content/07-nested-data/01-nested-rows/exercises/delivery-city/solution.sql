SELECT
  p.parcel_id,
  p.recipient.name,
  p.recipient.address.city
FROM parcels AS p;

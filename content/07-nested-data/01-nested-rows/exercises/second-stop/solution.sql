SELECT
  p.parcel_id,
  CAST(p.stops[2].lg AS DECIMAL(10, 4)) AS longitude,
  CAST(p.stops[2].lat AS DECIMAL(10, 4)) AS latitude
FROM parcels AS p;

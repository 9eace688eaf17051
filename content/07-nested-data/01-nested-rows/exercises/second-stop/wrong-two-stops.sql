-- The latitude comes from the third stop. Both coordinates are fields of `stops[2]`.
SELECT p.parcel_id, CAST(p.stops[2].lg AS DECIMAL(10, 4)), CAST(p.stops[3].lat AS DECIMAL(10, 4))
FROM parcels AS p;

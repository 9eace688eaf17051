-- These are the first stops. SQL arrays count from 1, so the second element is `stops[2]`.
SELECT p.parcel_id, CAST(p.stops[1].lg AS DECIMAL(10, 4)), CAST(p.stops[1].lat AS DECIMAL(10, 4))
FROM parcels AS p;

-- Many parcels share a city, so they overwrite one another. A row stands for a parcel, so key it on `parcel_id`.
CREATE TABLE parcel_locations (
  parcel_id STRING,
  city STRING,
  kg INT,
  PRIMARY KEY (city) NOT ENFORCED
);

INSERT INTO parcel_locations
SELECT p.parcel_id, d.city, p.kg
FROM parcels AS p
JOIN depots AS d ON p.depot_id = d.depot_id;

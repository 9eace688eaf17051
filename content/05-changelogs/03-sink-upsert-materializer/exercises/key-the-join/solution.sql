DROP TABLE IF EXISTS parcel_locations;

CREATE TABLE parcel_locations (
  parcel_id STRING,
  city STRING,
  kg INT,
  PRIMARY KEY (parcel_id) NOT ENFORCED
);

INSERT INTO parcel_locations
SELECT p.parcel_id, d.city, p.kg
FROM parcels AS p
JOIN depots AS d ON p.depot_id = d.depot_id;

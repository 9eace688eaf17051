DROP TABLE IF EXISTS heaviest;

CREATE TABLE heaviest (
  depot_id STRING,
  parcel_id STRING,
  kg INT,
  PRIMARY KEY (depot_id) NOT ENFORCED
);

INSERT INTO heaviest
SELECT depot_id, parcel_id, kg
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY depot_id ORDER BY kg DESC) AS row_num
  FROM parcels
)
WHERE row_num = 1;

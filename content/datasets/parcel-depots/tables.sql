CREATE TABLE parcels (
  parcel_id STRING,
  depot_id STRING NOT NULL,
  kg INT,
  PRIMARY KEY (parcel_id) NOT ENFORCED
);

CREATE TABLE depots (
  depot_id STRING,
  city STRING,
  PRIMARY KEY (depot_id) NOT ENFORCED
);

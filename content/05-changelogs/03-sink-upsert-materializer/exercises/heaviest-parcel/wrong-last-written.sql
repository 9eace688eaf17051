-- The materializer keeps the last parcel to arrive, not the heaviest. Rank the parcels of each depot first.
CREATE TABLE heaviest (
  depot_id STRING,
  parcel_id STRING,
  kg INT,
  PRIMARY KEY (depot_id) NOT ENFORCED
);

INSERT INTO heaviest SELECT depot_id, parcel_id, kg FROM parcels;

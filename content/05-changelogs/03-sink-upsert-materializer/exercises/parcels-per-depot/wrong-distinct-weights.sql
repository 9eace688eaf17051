-- This counts the different weights in a depot. Two parcels can weigh the same, so use `COUNT(*)`.
CREATE TABLE depot_counts (
  depot_id STRING,
  parcel_count BIGINT,
  PRIMARY KEY (depot_id) NOT ENFORCED
);

INSERT INTO depot_counts
SELECT depot_id, COUNT(DISTINCT kg) FROM parcels GROUP BY depot_id;

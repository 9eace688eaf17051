DROP TABLE IF EXISTS depot_counts;

CREATE TABLE depot_counts (
  depot_id STRING,
  parcel_count BIGINT,
  PRIMARY KEY (depot_id) NOT ENFORCED
);

INSERT INTO depot_counts
SELECT depot_id, COUNT(*) FROM parcels GROUP BY depot_id, kg;

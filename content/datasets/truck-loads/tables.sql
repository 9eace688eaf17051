CREATE TABLE truck_loads (
  truck_id STRING,
  loads ARRAY<ROW<c_id INT, good_id STRING, ts_ms BIGINT>>
);

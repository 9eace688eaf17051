-- The table keeps the load that was written last, which isn't always the newest. Rank by `ts_ms` before you insert.
CREATE TABLE dispatch_board (
  truck_id STRING,
  good_id STRING,
  loaded_at TIMESTAMP_LTZ(3),
  PRIMARY KEY (truck_id) NOT ENFORCED
);

INSERT INTO dispatch_board
SELECT t.truck_id, l.good_id, TO_TIMESTAMP_LTZ(l.ts_ms, 3)
FROM truck_loads AS t
CROSS JOIN UNNEST(t.loads) AS l (c_id, good_id, ts_ms);

DROP TABLE IF EXISTS dispatch_board;

CREATE TABLE dispatch_board (
  truck_id STRING,
  good_id STRING,
  loaded_at TIMESTAMP_LTZ(3),
  PRIMARY KEY (truck_id) NOT ENFORCED
);

INSERT INTO dispatch_board
SELECT truck_id, good_id, TO_TIMESTAMP_LTZ(ts_ms, 3)
FROM (
  SELECT
    t.truck_id, l.good_id, l.ts_ms,
    ROW_NUMBER() OVER (PARTITION BY t.truck_id ORDER BY l.ts_ms DESC) AS rn
  FROM truck_loads AS t
  CROSS JOIN UNNEST(t.loads) AS l (c_id, good_id, ts_ms)
)
WHERE rn = 1;

SELECT good_id, truck_id, ts_ms
FROM (
  SELECT
    l.good_id, t.truck_id, l.ts_ms,
    ROW_NUMBER() OVER (PARTITION BY l.good_id ORDER BY l.ts_ms DESC, t.truck_id) AS rn
  FROM truck_loads AS t
  CROSS JOIN UNNEST(t.loads) AS l (c_id, good_id, ts_ms)
)
WHERE rn = 1;

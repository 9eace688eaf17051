SELECT truck_id, good_id, ts_ms
FROM (
  SELECT
    t.truck_id, l.good_id, l.ts_ms,
    ROW_NUMBER() OVER (PARTITION BY t.truck_id ORDER BY l.ts_ms DESC) AS rn
  FROM truck_loads AS t
  CROSS JOIN UNNEST(t.loads) AS l (c_id, good_id, ts_ms)
)
WHERE rn = 1;

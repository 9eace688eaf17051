SELECT l.good_id, MAX(t.truck_id) AS truck_id, MAX(l.ts_ms) AS ts_ms
FROM truck_loads AS t
CROSS JOIN UNNEST(t.loads) AS l (c_id, good_id, ts_ms)
GROUP BY l.good_id;

-- There is a row for every pair of good and truck. Grouping can't choose between the trucks, so rank the loads instead.
SELECT l.good_id, t.truck_id, MAX(l.ts_ms) AS ts_ms
FROM truck_loads AS t
CROSS JOIN UNNEST(t.loads) AS l (c_id, good_id, ts_ms)
GROUP BY l.good_id, t.truck_id;

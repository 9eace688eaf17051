SELECT truck_id, good_id, ts_ms
FROM (
  -- TODO: rank each truck's loads, and keep the newest two
  SELECT t.truck_id, l.good_id, l.ts_ms
  FROM truck_loads AS t
  CROSS JOIN UNNEST(t.loads) AS l (c_id, good_id, ts_ms)
);

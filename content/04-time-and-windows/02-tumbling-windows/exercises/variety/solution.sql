SELECT window_start, window_end,
       COUNT(*) AS num_events,
       COUNT(DISTINCT product_type) AS num_types
FROM TABLE(
  TUMBLE(TABLE events, DESCRIPTOR($rowtime), INTERVAL '20' MINUTES)
)
GROUP BY window_start, window_end;

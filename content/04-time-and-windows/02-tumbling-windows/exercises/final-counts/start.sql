SELECT window_start, COUNT(*) AS num_events
FROM TABLE(
  TUMBLE(TABLE events, DESCRIPTOR($rowtime), INTERVAL '5' MINUTES)
)
GROUP BY window_start;

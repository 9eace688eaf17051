-- Grouping on product_type splits each window into a row for each type. Group on the two bounds alone.
SELECT window_start, COUNT(*) AS num_events
FROM TABLE(
  TUMBLE(TABLE events, DESCRIPTOR($rowtime), INTERVAL '5' MINUTES)
)
GROUP BY window_start, window_end, product_type;

-- COUNT(product_type) counts every event that has a type. Add DISTINCT to count each type once.
SELECT window_start, window_end, COUNT(*), COUNT(product_type)
FROM TABLE(
  TUMBLE(TABLE events, DESCRIPTOR($rowtime), INTERVAL '20' MINUTES)
)
GROUP BY window_start, window_end;

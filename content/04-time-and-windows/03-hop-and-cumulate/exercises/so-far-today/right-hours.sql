SELECT window_end, SUM(price)
FROM TABLE(
  CUMULATE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '60' SECONDS, INTERVAL '24' HOURS)
)
GROUP BY window_start, window_end;

SELECT window_end, SUM(price) AS sales
FROM TABLE(
  CUMULATE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE, INTERVAL '3' MINUTES)
)
GROUP BY window_start, window_end;

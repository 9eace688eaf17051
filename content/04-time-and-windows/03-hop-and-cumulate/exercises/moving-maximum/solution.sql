SELECT window_end, MAX(price) AS highest
FROM TABLE(
  HOP(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE, INTERVAL '2' MINUTES)
)
GROUP BY window_start, window_end;

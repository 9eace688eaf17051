SELECT window_start, window_end, COUNT(DISTINCT customer_id) AS customers
FROM TABLE(
  HOP(TABLE shoe_orders, DESCRIPTOR($rowtime), INTERVAL '5' MINUTES, INTERVAL '15' MINUTES)
)
GROUP BY window_start, window_end;

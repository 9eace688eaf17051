SELECT window_start, window_end, COUNT(DISTINCT customer_id) AS customers
FROM TABLE(
  -- TODO: make these windows overlap
  TUMBLE(TABLE shoe_orders, DESCRIPTOR($rowtime), INTERVAL '15' MINUTES)
)
GROUP BY window_start, window_end;

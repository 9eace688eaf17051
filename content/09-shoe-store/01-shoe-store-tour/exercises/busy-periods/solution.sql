SELECT window_start, window_end, COUNT(DISTINCT order_id) AS num_orders
FROM HOP(TABLE shoe_orders, DESCRIPTOR($rowtime), INTERVAL '5' MINUTES, INTERVAL '10' MINUTES)
GROUP BY window_start, window_end;

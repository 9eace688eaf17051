-- Open windows are in your result, and their counts keep changing. Without both `window_start` and
-- `window_end` in `GROUP BY`, this is an ordinary, updating aggregation.
SELECT window_start, MAX(window_end) AS window_end, COUNT(DISTINCT order_id) AS num_orders
FROM HOP(TABLE shoe_orders, DESCRIPTOR($rowtime), INTERVAL '5' MINUTES, INTERVAL '10' MINUTES)
GROUP BY window_start;

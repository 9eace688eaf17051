SELECT order_id, CAST(total_pence / 100.0 AS DECIMAL(10, 2)) AS pounds
FROM orders_raw;

-- One decimal place rounds 4.99 to 5.0. Pounds and pence need two.
SELECT order_id, CAST(total_pence / 100.0 AS DECIMAL(10, 1)) AS pounds
FROM orders_raw;

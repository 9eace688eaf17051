-- TODO: make the division keep the pence
SELECT order_id, total_pence / 100 AS pounds
FROM orders_raw;

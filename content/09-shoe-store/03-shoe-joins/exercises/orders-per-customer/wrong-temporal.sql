-- Adolphe is listed under both spellings, and guest orders are missing. A temporal join gives the
-- customer as they were. For their current name, use a regular join.
SELECT c.email, c.last_name, COUNT(*) AS num_orders
FROM shoe_orders AS o
JOIN shoe_customers_keyed FOR SYSTEM_TIME AS OF o.`$rowtime` AS c ON o.customer_id = c.customer_id
GROUP BY c.email, c.last_name;

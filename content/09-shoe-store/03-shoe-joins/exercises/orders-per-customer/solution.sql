SELECT c.email, c.last_name, COUNT(*) AS num_orders
FROM shoe_orders AS o
JOIN shoe_customers_keyed AS c ON o.customer_id = c.customer_id
GROUP BY c.email, c.last_name;

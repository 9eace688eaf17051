SELECT c.email, c.last_name, n.num_orders
FROM (SELECT customer_id, COUNT(*) AS num_orders FROM shoe_orders GROUP BY customer_id) AS n
JOIN shoe_customers_keyed AS c ON n.customer_id = c.customer_id;

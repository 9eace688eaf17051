-- Every order has today's name, even the one from before the account. Keep `FOR SYSTEM_TIME AS OF` in
-- the left join.
SELECT o.order_id, COALESCE(c.last_name, 'guest') AS placed_by
FROM shoe_orders AS o
LEFT JOIN shoe_customers_keyed AS c
  ON o.customer_id = c.customer_id
WHERE o.customer_id = 'b523f7f3-0338-4f1f-a951-a387beeb8b6a';

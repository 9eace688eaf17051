-- TODO: keep the order that has no customer yet
SELECT o.order_id, c.last_name AS placed_by
FROM shoe_orders AS o
JOIN shoe_customers_keyed FOR SYSTEM_TIME AS OF o.`$rowtime` AS c
  ON o.customer_id = c.customer_id
WHERE o.customer_id = 'b523f7f3-0338-4f1f-a951-a387beeb8b6a';

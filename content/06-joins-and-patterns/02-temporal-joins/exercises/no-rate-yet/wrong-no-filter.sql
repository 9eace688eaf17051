-- The join is right, but this keeps the orders that had a rate as well. Keep only those where r.rate IS NULL.
SELECT o.order_id, o.currency
FROM orders AS o
LEFT JOIN rates FOR SYSTEM_TIME AS OF o.`$rowtime` AS r
  ON o.currency = r.currency;

SELECT p.order_id, p.item
FROM purchases AS p
LEFT JOIN shipments AS s
  ON p.order_id = s.order_id
 AND s.`$rowtime` BETWEEN p.`$rowtime` AND p.`$rowtime` + INTERVAL '30' MINUTES
WHERE s.carrier IS NULL;

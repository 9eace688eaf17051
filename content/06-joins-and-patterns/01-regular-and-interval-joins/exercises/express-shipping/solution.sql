SELECT p.order_id, p.item, s.carrier
FROM purchases AS p
JOIN shipments AS s
  ON p.order_id = s.order_id
 AND s.`$rowtime` BETWEEN p.`$rowtime` AND p.`$rowtime` + INTERVAL '15' MINUTES;

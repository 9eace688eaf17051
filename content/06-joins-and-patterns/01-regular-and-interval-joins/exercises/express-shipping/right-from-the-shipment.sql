SELECT p.order_id, p.item, s.carrier
FROM purchases AS p, shipments AS s
WHERE p.order_id = s.order_id
  AND p.`$rowtime` <= s.`$rowtime`
  AND p.`$rowtime` >= s.`$rowtime` - INTERVAL '15' MINUTES;

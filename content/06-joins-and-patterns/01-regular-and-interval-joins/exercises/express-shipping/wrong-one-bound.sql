-- There is no lower bound, so a shipment from before the purchase matches too, and Flink plans a regular join.
SELECT p.order_id, p.item, s.carrier
FROM purchases AS p
JOIN shipments AS s
  ON p.order_id = s.order_id
 AND s.`$rowtime` <= p.`$rowtime` + INTERVAL '15' MINUTES;

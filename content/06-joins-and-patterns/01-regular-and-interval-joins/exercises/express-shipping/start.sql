SELECT p.order_id, p.item, s.carrier
FROM purchases AS p
JOIN shipments AS s
  ON p.order_id = s.order_id; -- TODO: add the time bound

DROP TABLE IF EXISTS dispatches;
CREATE TABLE dispatches (order_id STRING, carrier STRING, minutes_taken INT);

INSERT INTO dispatches
SELECT p.order_id, s.carrier, TIMESTAMPDIFF(MINUTE, p.`$rowtime`, s.`$rowtime`)
FROM purchases AS p
JOIN shipments AS s
  ON p.order_id = s.order_id
 AND s.`$rowtime` BETWEEN p.`$rowtime` AND p.`$rowtime` + INTERVAL '1' HOUR;

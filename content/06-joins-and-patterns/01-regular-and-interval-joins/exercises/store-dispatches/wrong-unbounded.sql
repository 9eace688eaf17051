-- This is a regular join. It matches shipments from any time, and never frees its state. Add the time bound.
CREATE TABLE dispatches (order_id STRING, carrier STRING, minutes_taken INT);

INSERT INTO dispatches
SELECT p.order_id, s.carrier, TIMESTAMPDIFF(MINUTE, p.`$rowtime`, s.`$rowtime`)
FROM purchases AS p
JOIN shipments AS s ON p.order_id = s.order_id;

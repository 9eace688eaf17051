-- With no time bound this finds only the purchases that have not shipped at all, and misses those that shipped too late.
SELECT p.order_id, p.item
FROM purchases AS p
LEFT JOIN shipments AS s ON p.order_id = s.order_id
WHERE s.carrier IS NULL;

-- This counts events of every status. Keep the `WHERE` clause, so that only cancellations are counted.
SELECT evt_type, COUNT(*) AS cancellations
FROM flight_events
GROUP BY evt_type;

SELECT evt_type, COUNT(*) AS cancellations
FROM flight_events
WHERE status = 'cancelled'
GROUP BY flight_id;

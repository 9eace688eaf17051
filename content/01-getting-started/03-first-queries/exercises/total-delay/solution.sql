SELECT flight_id, COUNT(*) AS delays, SUM(delay_minutes) AS total_minutes
FROM flight_events
WHERE status = 'delayed'
GROUP BY flight_id;

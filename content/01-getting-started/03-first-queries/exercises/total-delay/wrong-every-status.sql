-- Cancelled and punctual flights are being counted too. Filter on `status` before grouping.
SELECT flight_id, COUNT(*) AS delays, SUM(delay_minutes) AS total_minutes
FROM flight_events
GROUP BY flight_id;

SELECT flight_id, SUM(1), SUM(delay_minutes)
FROM (SELECT * FROM flight_events WHERE status = 'delayed')
GROUP BY flight_id;

-- Grouping on `flight_id` too makes a row for each pair of flight and cause, even though you don't select the flight.
SELECT evt_type, COUNT(*) AS cancellations
FROM flight_events
WHERE status = 'cancelled'
GROUP BY flight_id, evt_type;

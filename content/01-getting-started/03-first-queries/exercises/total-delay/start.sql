-- TODO: return flight_id, the number of delays and the total minutes
SELECT *
FROM flight_events;

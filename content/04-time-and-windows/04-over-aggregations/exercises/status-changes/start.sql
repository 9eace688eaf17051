-- TODO: keep only the changes
SELECT flight_id, status, $rowtime FROM flight_events;

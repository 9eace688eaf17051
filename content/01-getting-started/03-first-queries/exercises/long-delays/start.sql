SELECT flight_id, delay_minutes
FROM flight_events
-- TODO: keep only the delays of 30 minutes or more
WHERE status = 'delayed';

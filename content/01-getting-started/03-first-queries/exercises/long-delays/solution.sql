SELECT flight_id, delay_minutes
FROM flight_events
WHERE status = 'delayed' AND delay_minutes >= 30;

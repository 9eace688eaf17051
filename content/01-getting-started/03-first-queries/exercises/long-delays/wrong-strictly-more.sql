-- `> 30` leaves out a delay of exactly 30 minutes. Use `>=`.
SELECT flight_id, delay_minutes
FROM flight_events
WHERE status = 'delayed' AND delay_minutes > 30;

-- WHERE removes the other events before the frame is formed. Every event should have a row, and a place in the frame.
SELECT flight_id, evt_type,
       COUNT(*) OVER (
         PARTITION BY flight_id
         ORDER BY $rowtime
         ROWS BETWEEN 2 PRECEDING AND CURRENT ROW
       ) AS recent_delays
FROM flight_events
WHERE status = 'delayed';

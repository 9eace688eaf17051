SELECT flight_id, status, event_time
FROM (
  SELECT flight_id, status, $rowtime AS event_time,
         LAG(status) OVER (PARTITION BY flight_id ORDER BY $rowtime) AS previous_status
  FROM flight_events
)
WHERE status IS DISTINCT FROM previous_status;

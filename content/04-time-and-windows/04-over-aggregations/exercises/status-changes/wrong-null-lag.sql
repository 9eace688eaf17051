-- Each flight's first event is missing. LAG is NULL there, and a comparison with NULL is never true. Give LAG a default.
WITH compared AS (
  SELECT flight_id, status, $rowtime,
         LAG(status, 1) OVER (PARTITION BY flight_id ORDER BY $rowtime) AS previous_status
  FROM flight_events
)
SELECT flight_id, status, $rowtime
FROM compared
WHERE status <> previous_status;

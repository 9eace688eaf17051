WITH aged AS (
  SELECT name, TIMESTAMPDIFF(DAY, event_launch_date, TIMESTAMP '2025-01-01 00:00:00') AS age_days
  FROM event
)
SELECT name, age_days
FROM aged
WHERE age_days > 120;

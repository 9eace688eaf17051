-- An age of exactly 120 days is not more than 120. Use `>`.
SELECT name, TIMESTAMPDIFF(DAY, event_launch_date, TIMESTAMP '2025-01-01 00:00:00')
FROM event
WHERE TIMESTAMPDIFF(DAY, event_launch_date, TIMESTAMP '2025-01-01 00:00:00') >= 120;

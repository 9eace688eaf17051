-- The arguments are the wrong way round, so this finds events in the future. The earlier time goes first.
SELECT name, TIMESTAMPDIFF(DAY, TIMESTAMP '2025-01-01 00:00:00', event_launch_date)
FROM event
WHERE TIMESTAMPDIFF(DAY, TIMESTAMP '2025-01-01 00:00:00', event_launch_date) > 120;

-- TODO: return the name and the age in days of the old events
SELECT name, event_launch_date
FROM event;

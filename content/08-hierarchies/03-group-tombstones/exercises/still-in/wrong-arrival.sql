-- This keeps the event that arrived last, which isn't always the one that happened last. Order by `event_timestamp`.
SELECT group_uid, group_member
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY group_uid, group_member ORDER BY $rowtime DESC) AS rn
  FROM member_events
)
WHERE rn = 1 AND NOT is_deleted;

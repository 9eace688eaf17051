SELECT group_uid, group_member
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY group_uid, group_member ORDER BY event_timestamp DESC) AS rn
  FROM member_events
)
WHERE rn = 1 AND NOT is_deleted;

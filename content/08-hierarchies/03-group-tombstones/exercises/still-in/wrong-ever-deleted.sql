-- Anyone who has ever left is missing, even if they joined again. Only the newest event counts.
SELECT group_uid, group_member
FROM member_events
GROUP BY group_uid, group_member
HAVING COUNT(*) FILTER (WHERE is_deleted) = 0;

-- A member who rejoined is listed because of their old event. Compare only each member's newest event.
SELECT m.group_uid, m.group_member, t.deleted_at
FROM groups_users_rec AS m
JOIN (
  SELECT group_uid, MAX(event_timestamp) AS deleted_at
  FROM groups_users_rec
  WHERE group_member = '' AND is_deleted
  GROUP BY group_uid
) AS t ON m.group_uid = t.group_uid
WHERE m.group_member <> '' AND m.event_timestamp < t.deleted_at;

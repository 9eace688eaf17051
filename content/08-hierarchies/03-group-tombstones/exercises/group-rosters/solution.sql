DROP TABLE IF EXISTS group_rosters;

CREATE TABLE group_rosters (
  group_uid STRING PRIMARY KEY NOT ENFORCED,
  members ARRAY<STRING>
);

INSERT INTO group_rosters
SELECT m.group_uid, ARRAY_SORT(ARRAY_AGG(DISTINCT m.group_member))
FROM groups_users_rec AS m
LEFT JOIN (
  SELECT group_uid, MAX(event_timestamp) AS deleted_at
  FROM groups_users_rec
  WHERE group_member = '' AND is_deleted
  GROUP BY group_uid
) AS t ON m.group_uid = t.group_uid
WHERE m.group_member <> ''
  AND (t.deleted_at IS NULL OR m.event_timestamp >= t.deleted_at)
GROUP BY m.group_uid;

WITH members AS (
  SELECT group_uid, group_member
  FROM groups_users_rec
  WHERE group_member <> ''
  GROUP BY group_uid, group_member
),
tombstones AS (
  SELECT group_uid, MAX(event_timestamp) AS deleted_at
  FROM groups_users_rec
  WHERE group_member = '' AND is_deleted
  GROUP BY group_uid
)
-- TODO: keep only the members with no event since the tombstone
SELECT m.group_uid, m.group_member, t.deleted_at
FROM members AS m
JOIN tombstones AS t ON m.group_uid = t.group_uid;

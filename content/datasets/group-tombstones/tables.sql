CREATE TABLE groups_users_rec (
  group_uid STRING,
  group_member STRING,
  event_timestamp TIMESTAMP_LTZ(3),
  is_deleted BOOLEAN
);

CREATE TABLE member_events (
  group_uid STRING,
  group_member STRING,
  event_timestamp TIMESTAMP_LTZ(3),
  is_deleted BOOLEAN
);

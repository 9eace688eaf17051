title: A live roster for each group
kind: pipeline
style: write
task: Create `group_rosters` with `group_uid STRING` as its key and `members ARRAY<STRING>`. From `groups_users_rec`,
  keep it filled with each group's current members, each listed once. A group with none has no row.
hints:
  - A member is current if their group has no tombstone, or if they have an event that is not older than the latest
    one.
  - Left join the member rows to each group's latest tombstone. Keep those where `deleted_at IS NULL OR
    event_timestamp >= deleted_at`, then gather them with `ARRAY_AGG(DISTINCT …)`.
discussion: A tombstone makes the join withdraw the older members, and the aggregation takes them out of the array.
  When the last one goes, the group's row is deleted, which writes a real Kafka tombstone. Keeping each member's
  newest event first gives the same rosters with less state.
hidden: In the hidden data one group ends up empty, a tombstone arrives late, and a member joins at its very instant.
starter:
  fails: table
tables:
  - name: group_rosters
    key:
      - group_uid
    bags:
      - 2

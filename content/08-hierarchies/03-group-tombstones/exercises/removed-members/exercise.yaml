title: Who was removed, and when?
kind: query
style: complete
task: From `groups_users_rec`, return `group_uid`, `group_member` and `deleted_at` for each member whose newest event
  is strictly older than their group's latest tombstone. `deleted_at` is that tombstone's time.
hints:
  - The starter lists every member of a group that has a tombstone. Which of them came back or joined later?
  - Add each member's `MAX(event_timestamp)` to `members`, and compare it with `deleted_at`.
discussion: You need only the time of the newest event, so `MAX` can stand in for the ranking. An inner join is right
  here, because a group with no tombstone has no removed members. A member who rejoins is withdrawn from this result.
hidden: In the hidden data one group is deleted twice, and one member joins at the very instant of a tombstone.
starter:
  fails: rows

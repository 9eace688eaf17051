title: Who is still in?
kind: query
style: repair
task: From `member_events`, this query should return the `group_uid` and `group_member` of everyone whose newest event
  is not a delete. It still lists `user-201`. Repair it.
hints:
  - Does the ranking ever see the event in which `user-201` leaves?
  - Rank all the events, and test `is_deleted` in the outer query, beside the rank.
discussion: A filter before the ranking gives the newest event that isn't a delete, and every past member has one. A
  filter after it asks whether the newest event is a delete. When it is, Flink withdraws the member's row.
hidden: In the hidden data one member leaves and rejoins, and another's delete arrives before their older join.
starter:
  fails: rows

title: Add up each team's points
kind: query
style: write
task: Return each owner's `team` and the sum of its tasks' `points`. Leave out the tasks that have no team.
hints:
  - What type does `JSON_VALUE` give, and what type does `SUM` need?
  - Extract the team and the points in a `WITH` step, using `RETURNING INT`. Then filter and group.
discussion: Turning JSON into typed columns first leaves plain SQL for the rest, and each path is written once.
  Without the filter, `GROUP BY` would gather the tasks with no team into a group of their own, named `NULL`.
hidden: The hidden data has a task with points but no owner, and two tasks of one team with equal points.
starter:
  fails: rows

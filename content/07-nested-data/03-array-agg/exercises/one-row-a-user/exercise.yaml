title: One row for each user
kind: query
style: repair
task: This query should return one row for each user, with `user_id` and `browsers`, an array of their different user
  agents in alphabetical order. The order of the elements counts. Repair it.
hints:
  - Why does user 3001 have two rows? What may a group's rows differ in?
  - Take `user_agent` out of `GROUP BY`. Then remove the repeats with `DISTINCT`, and order the array with
    `ARRAY_SORT`.
discussion: The column that you gather must stay out of `GROUP BY`, or each of its values gets a group of its own. No
  window is needed here, because a user has few browsers and `DISTINCT` keeps the array short. Sorting makes the
  result the same whatever order the clicks arrive in.
hidden: A hidden user comes back with a second browser.
starter:
  fails: rows

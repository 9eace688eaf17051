title: Who carried it last?
kind: query
style: repair
task: This query should return one row for each good, with `good_id`, the `truck_id` that loaded it last, and that
  load's `ts_ms`. It runs, but names the wrong truck for `good_1`. Repair it.
hints:
  - Do the two `MAX` values have to come from the same load?
  - Replace the grouping with `ROW_NUMBER()`, partitioned by the good and in descending order of time.
discussion: Each aggregate works alone, so `MAX(truck_id)` is only the name that sorts last. Together the two maxima
  can describe a load that never happened. Ranking keeps one real row whole.
hidden: In the hidden data, loads are out of time order both within a message and between messages.
starter:
  fails: rows

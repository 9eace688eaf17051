title: A load that never happened
kind: query
style: repair
task: This query should return each `truck_id` with the `good_id` and `ts_ms` of its newest load. It runs, but says
  that `truck_1` last loaded `good_2`. Repair it.
hints:
  - Do the two `MAX` values have to come from the same load?
  - Replace the grouping with `ROW_NUMBER()`, partitioned by the truck and in descending order of `ts_ms`.
discussion: Each aggregate works alone, so `MAX(good_id)` is only the name that sorts last. Together the two maxima
  can describe a load that never happened. Ranking keeps one real row whole.
hidden: In the hidden data, loads are out of time order both within a message and between messages.
starter:
  fails: rows

title: Each truck's first load
kind: query
style: complete
task: From `truck_loads`, return each truck's earliest load as `truck_id`, `good_id` and `ts_ms`.
hints:
  - The starter gives every load a row. What numbers a truck's loads from the oldest?
  - Add `ROW_NUMBER() OVER (PARTITION BY t.truck_id ORDER BY l.ts_ms ASC) AS rn`, and keep `rn = 1` in the outer query.
discussion: Ascending order puts the earliest load first. The result can still be updated, because an older load may
  arrive later. `loads[1]` gives the same answer only while each truck sends one message with its loads in order.
hidden: In the hidden data some trucks report twice, and one second report holds an older load.
starter:
  fails: rows

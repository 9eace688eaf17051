title: The last two loads
kind: query
style: complete
task: From `truck_loads`, return each truck's two newest loads as `truck_id`, `good_id` and `ts_ms`.
hints:
  - The starter gives every load a row. What numbers a truck's loads from the newest?
  - Add `ROW_NUMBER() OVER (PARTITION BY t.truck_id ORDER BY l.ts_ms DESC) AS rn`, and keep `rn <= 2` in the outer
    query.
discussion: Keeping more than one rank is called a Top-N query. Flink holds only the best two rows for each truck, and
  withdraws one when a newer load pushes it out. Taking the last two elements of the array works only while each truck
  sends one message with its loads in order.
hidden: In the hidden data some trucks report twice, and loads are out of time order.
starter:
  fails: rows

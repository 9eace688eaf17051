title: The last three events
kind: query
style: repair
task: >-
  For each event, return `flight_id`, `evt_type`, and how many of that flight's last three events, this one
  included, have the status `delayed`. The query looks back too far.
hints:
  - How many rows does the frame hold once it is full?
  - The current row is one of the three.
discussion: >-
  A frame of n rows is n − 1 `PRECEDING`. Summing a `CASE` counts only some rows of the frame. A `WHERE` would
  instead remove the other events before the frame is formed.
hidden: In the hidden data, a flight begins with two delays and then recovers.
starter: { fails: rows }

title: Only final counts
kind: query
style: repair
task: >-
  This query keeps revising its counts, and shows an unfinished window. Return `window_start` and the number of
  events for each 5-minute window, once, when the window closes.
hints:
  - Look at the row kinds in the changelog. What makes Flink recognise a window aggregation?
  - "`GROUP BY` needs both bounds, even if you select only one."
discussion: >-
  With both bounds in `GROUP BY`, Flink plans a window aggregation, which waits for the watermark and emits only
  `+I`. With one bound it treats `window_start` like any other column, and keeps every count for ever.
hidden: The hidden data has events on both sides of a window's edge, and windows with no events.
starter: { fails: rows }
check: { appendOnly: true }

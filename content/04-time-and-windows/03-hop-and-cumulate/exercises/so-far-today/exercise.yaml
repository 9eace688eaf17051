title: So far today
kind: query
style: repair
task: >-
  This should give the day's sales so far, once a minute, but the total falls back. Repair it. Return `window_end`
  and the sum of `price` since midnight.
hints:
  - When does the total fall, and which argument has that length?
  - The second interval of `CUMULATE` is the period after which it starts again.
discussion: >-
  The maximum is the period that the total covers, and the step is how often you hear about it. An unwindowed `SUM`
  would also keep a running total, but as one row that is revised for every order and never resets.
hidden: The hidden data has orders exactly on the minute.
starter: { fails: rows }
check: { appendOnly: true }

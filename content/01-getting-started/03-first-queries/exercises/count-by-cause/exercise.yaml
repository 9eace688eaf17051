title: Count cancellations by cause
kind: query
style: repair
task: This query should count the cancelled events of each cause, but Flink refuses it. Mend it to return `evt_type`
  and the count, with one row for each cause.
hints:
  - What should one row of the result stand for, a flight or a cause?
  - The columns in `GROUP BY` decide what a row stands for. Group on `evt_type` alone.
discussion: The grouping columns are the identity of a result row. When a second cancellation with the same cause
  arrives, Flink withdraws that cause's row and sends a new one. Adding `evt_type` beside `flight_id` also silences
  the error, but it answers a different question.
hidden: In the hidden data, one flight is cancelled twice for the same cause.
starter:
  fails: error
  message: is not being grouped

title: Words, not columns
kind: query
style: repair
task: >-
  This query prints the same words on every row. Make it return each report's `flight_id`, `status` and `$rowtime`,
  sorted by event time. Use the default watermark.
hints:
  - What do single quotes mean in SQL?
  - A name is written bare or in backticks. Then add `ORDER BY` on the time attribute.
discussion: >-
  Single quotes make a text constant, so the first query was valid and useless. Names take backticks, or nothing.
  With the sort in place the late reports are dropped and the newest is held, so you get fewer rows than the table
  has.
hidden: The hidden data has a report that arrives out of order.
starter: { fails: rows }
check: { ordered: true }

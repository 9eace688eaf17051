title: Declare the columns
kind: pipeline
style: complete
task: Finish `cost_list` so that it keeps every report. Its columns are `product`, `units` and `unit_cost`, with the types
  that they have in `site_reports`.
hints:
- An insert matches columns by position. How many does the query have, and how many the table?
- '`DESCRIBE site_reports;` shows the types. A cost has six digits, two of them after the point.'
discussion: 'An insert lines up with its table by position, not by name, so the order of the columns matters. Flink quietly
  converts between number types on the way in: an `INT` column would have lost the pence without a word. Use `DECIMAL` for
  money.'
hidden: The hidden data has a cost of over a thousand.
starter:
  fails: error
  message: Different number of columns
tables:
- name: cost_list

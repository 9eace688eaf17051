title: Find a table and query it
kind: query
style: write
task: One of this lesson's tables records refunds. Find it and its column names. Then return the order's id and the
  refund in pence, for each item returned as `damaged`.
hints:
  - Which table's name sounds right, and what does `DESCRIBE` say about it?
  - Describe `returns_raw`. Copy the name of its reason column exactly, capital letter and all.
discussion: List, describe, then query is the routine in any unfamiliar database. Keywords can be written in any case,
  but names can't. `reasoncode` is not found, whereas `reasonCode` is, with or without backticks.
hidden: In the hidden data, one order has two identical refunds, and both count.
starter:
  fails: columns

title: No rate yet
kind: query
style: repair
task: >-
  The accountants want the `order_id` and `currency` of each order that had no rate when it was placed. This query
  finds none. Repair it.
hints:
  - What does an inner join do with an order that has no version to meet?
  - Keep the temporal join, but make it a `LEFT JOIN`.
discussion: >-
  The left temporal join pads an order with NULL when no version was valid at its time, and never revises that. A
  regular left join answers another question, namely which orders have no rate now.
hidden: >-
  The hidden data has a currency with no rate at all, and one whose first rate comes after an order.
starter: { fails: rows }
check: { appendOnly: true }

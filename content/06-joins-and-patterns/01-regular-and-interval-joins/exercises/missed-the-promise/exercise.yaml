title: A promise missed
kind: query
style: repair
task: >-
  Return `order_id` and `item` of each purchase that had no shipment in the 30 minutes after it. This query returns
  nothing. Repair it, so that it only appends.
hints:
  - Can an inner join ever give a row whose shipment is NULL?
  - Use `LEFT JOIN`, and move the time bound from `WHERE` into `ON`.
discussion: >-
  In `ON`, the bound decides what counts as a partner. In `WHERE`, it would throw away the very rows that have none.
  The interval join emits a padded row only after the watermark has passed, so an alert is never taken back.
hidden: >-
  The hidden data has a shipment after exactly 30 minutes, and one recorded before its purchase.
starter: { fails: rows }
check: { appendOnly: true }

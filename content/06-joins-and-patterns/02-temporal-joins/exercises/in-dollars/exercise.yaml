title: In dollars
kind: query
style: complete
task: >-
  Return `order_id` and the amount times the rate that was valid when the order was placed. Leave out orders that
  had no rate.
hints:
  - Why do o1, o3 and o5 come to the same figure?
  - Put `FOR SYSTEM_TIME AS OF` and the order's time between `rates` and its alias.
discussion: >-
  The temporal join fixes each order's value once. The newest order is missing until the rates have caught up with
  it. Comparing the two times in a regular join doesn't help, because that join sees only the current row of each
  currency.
hidden: The hidden data has an order at the very moment of a rate change.
starter: { fails: rows }
check: { appendOnly: true }

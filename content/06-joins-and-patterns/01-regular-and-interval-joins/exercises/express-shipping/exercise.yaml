title: Express shipping
kind: query
style: complete
task: >-
  Return `order_id`, `item` and `carrier` for each shipment made from 0 to 15 minutes after its purchase, both ends
  included.
hints:
  - The shipment's time needs a lower bound and an upper bound. What are they?
  - Add `BETWEEN` on the two `$rowtime` columns. After a dot, that name needs backticks.
discussion: >-
  Two bounds on time attributes make an interval join, so Flink can forget old rows on both sides. With only an
  upper bound, a shipment could match a purchase from any time in the future, and the join would be a regular one.
hidden: >-
  The hidden data has a shipment after exactly 15 minutes, and one recorded before its purchase.
starter: { fails: rows }
check: { appendOnly: true }

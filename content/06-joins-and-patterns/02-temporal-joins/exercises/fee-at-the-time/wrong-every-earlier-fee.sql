-- This matches an order with every fee that came before it, not just the last one. Deduplicate in a view, and join that
-- as of the order's time.
SELECT o.order_id, f.fee
FROM orders AS o
JOIN fee_changes AS f
  ON o.currency = f.currency AND f.`$rowtime` <= o.`$rowtime`;

-- A regular join sees only the current rate, so this loses every order that is older than it. Use FOR SYSTEM_TIME AS OF.
SELECT o.order_id, o.amount * r.rate AS dollars
FROM orders AS o
JOIN rates AS r
  ON o.currency = r.currency AND r.`$rowtime` <= o.`$rowtime`;

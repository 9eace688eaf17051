SELECT o.order_id, o.amount * r.rate AS dollars
FROM orders AS o
JOIN rates AS r -- TODO: as of when?
  ON o.currency = r.currency;

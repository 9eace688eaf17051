SELECT email, order_id
FROM shoe_order_customer_product
MATCH_RECOGNIZE (
  PARTITION BY email
  ORDER BY $rowtime
  MEASURES c.order_id AS order_id
  AFTER MATCH SKIP PAST LAST ROW
  PATTERN (a b c) -- TODO: allow middling shoes before c
  DEFINE
    a AS a.rating > 4,
    b AS b.rating > 4,
    c AS c.rating > 0 AND c.rating < 2
);

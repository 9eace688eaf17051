-- TODO: return every item, not only the first
SELECT
  b.basket_id,
  b.items[1].product,
  b.items[1].quantity * b.items[1].price AS line_total
FROM baskets AS b;

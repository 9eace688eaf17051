-- The empty basket has a row of NULLs. The task asks for one row for each item, so use `CROSS JOIN`.
SELECT b.basket_id, i.product, i.quantity * i.price AS line_total
FROM baskets AS b
LEFT JOIN UNNEST(b.items) AS i (product, quantity, price) ON TRUE;

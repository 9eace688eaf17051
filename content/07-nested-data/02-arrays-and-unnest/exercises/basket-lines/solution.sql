SELECT b.basket_id, i.product, i.quantity * i.price AS line_total
FROM baskets AS b
CROSS JOIN UNNEST(b.items) AS i (product, quantity, price);

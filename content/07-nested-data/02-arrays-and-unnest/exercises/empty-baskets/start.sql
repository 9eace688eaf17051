SELECT b.basket_id, SUM(i.quantity) AS units
FROM baskets AS b
CROSS JOIN UNNEST(b.items) AS i (product, quantity, price)
GROUP BY b.basket_id;

SELECT b.basket_id, COALESCE(SUM(i.quantity), 0) AS units
FROM baskets AS b
LEFT JOIN UNNEST(b.items) AS i (product, quantity, price) ON TRUE
GROUP BY b.basket_id;

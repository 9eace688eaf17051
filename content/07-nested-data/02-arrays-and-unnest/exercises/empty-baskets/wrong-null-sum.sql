-- The empty basket is back, but its sum is NULL. Turn that into 0 with `COALESCE`.
SELECT b.basket_id, SUM(i.quantity) AS units
FROM baskets AS b
LEFT JOIN UNNEST(b.items) AS i (product, quantity, price) ON TRUE
GROUP BY b.basket_id;

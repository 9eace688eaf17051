-- A shoe whose price changed is in the sum twice, once at each price. `DISTINCT` removes equal values,
-- not old versions. Read `shoe_products_keyed`.
SELECT brand, COUNT(DISTINCT id) AS num_models, SUM(DISTINCT sale_price) AS one_of_each
FROM shoe_products
GROUP BY brand;

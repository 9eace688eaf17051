-- The cents are missing. An `INT` divided by an `INT` is an `INT`, and a cast afterwards cannot bring
-- them back. Divide by `100.0`.
SELECT brand AS brand_name,
       COUNT(DISTINCT name) AS models_by_brand,
       ROUND(AVG(rating), 2) AS avg_rating,
       CAST(MAX(sale_price) / 100 AS DECIMAL(7, 2)) AS max_price
FROM shoe_products
GROUP BY brand;

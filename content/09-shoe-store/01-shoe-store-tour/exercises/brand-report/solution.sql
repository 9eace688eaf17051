SELECT brand AS brand_name,
       COUNT(DISTINCT name) AS models_by_brand,
       ROUND(AVG(rating), 2) AS avg_rating,
       MAX(sale_price) / 100.0 AS max_price
FROM shoe_products
GROUP BY brand;

SELECT brand AS brand_name,
       COUNT(DISTINCT name) AS models_by_brand,
       ROUND(AVG(rating), 2) AS avg_rating,
       MAX(CAST(sale_price AS DECIMAL(9, 2)) / 100) AS max_price
FROM shoe_products
GROUP BY brand;

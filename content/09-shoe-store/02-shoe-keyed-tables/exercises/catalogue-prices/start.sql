SELECT brand, COUNT(*) AS num_models, SUM(sale_price) AS one_of_each
FROM shoe_products
GROUP BY brand;

-- The rows are right, but their `$rowtime` is the time of writing, so no past order would find its
-- product. Add a column `METADATA FROM 'timestamp'`, and select `$rowtime` into it.
DROP TABLE IF EXISTS shoe_products_keyed;

CREATE TABLE shoe_products_keyed (
  product_id STRING,
  brand STRING,
  `model` STRING,
  sale_price INT,
  rating DOUBLE,
  PRIMARY KEY (product_id) NOT ENFORCED
);

INSERT INTO shoe_products_keyed
SELECT id, brand, name, sale_price, rating
FROM shoe_products;

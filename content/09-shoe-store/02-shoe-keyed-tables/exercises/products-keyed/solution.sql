DROP TABLE IF EXISTS shoe_products_keyed;

CREATE TABLE shoe_products_keyed (
  product_id STRING,
  brand STRING,
  `model` STRING,
  sale_price INT,
  rating DOUBLE,
  updated_at TIMESTAMP_LTZ(3) METADATA FROM 'timestamp',
  PRIMARY KEY (product_id) NOT ENFORCED
);

INSERT INTO shoe_products_keyed
SELECT id, brand, name, sale_price, rating, $rowtime
FROM shoe_products;

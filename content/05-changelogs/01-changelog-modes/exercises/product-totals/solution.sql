DROP TABLE IF EXISTS product_totals;

CREATE TABLE product_totals (
  product_id STRING,
  total INT,
  PRIMARY KEY (product_id) NOT ENFORCED
) WITH ('changelog.mode' = 'upsert');

INSERT INTO product_totals
SELECT product_id, SUM(quantity) FROM fruit_orders GROUP BY product_id;

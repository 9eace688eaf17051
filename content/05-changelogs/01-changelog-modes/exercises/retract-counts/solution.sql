DROP TABLE IF EXISTS open_by_product;

CREATE TABLE open_by_product (
  product_id STRING,
  order_count BIGINT
) WITH ('changelog.mode' = 'retract');

INSERT INTO open_by_product
SELECT product_id, COUNT(*) FROM open_orders GROUP BY product_id;

-- `fruit_orders` is an append table, so every old version counts as an order. Read `open_orders`.
CREATE TABLE open_by_product (
  product_id STRING,
  order_count BIGINT
) WITH ('changelog.mode' = 'retract');

INSERT INTO open_by_product
SELECT product_id, COUNT(*) FROM fruit_orders GROUP BY product_id;

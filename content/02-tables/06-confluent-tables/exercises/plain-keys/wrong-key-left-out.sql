-- The key is right, but key columns are left out of the value by default. Set `value.fields-include`
-- to `all`.
DROP TABLE IF EXISTS product_sales;

CREATE TABLE product_sales (product_id STRING, price DOUBLE)
DISTRIBUTED BY (product_id)
WITH (
  'key.format' = 'raw'
);

INSERT INTO product_sales SELECT product_id, price FROM shop_orders;

-- The key is a JSON object rather than plain text. Set `key.format` to `raw`.
DROP TABLE IF EXISTS product_sales;

CREATE TABLE product_sales (product_id STRING, price DOUBLE)
DISTRIBUTED BY (product_id)
WITH (
  'value.fields-include' = 'all'
);

INSERT INTO product_sales SELECT product_id, price FROM shop_orders;

DROP TABLE IF EXISTS product_sales;

CREATE TABLE product_sales (product_id STRING, price DOUBLE)
DISTRIBUTED BY (product_id)
WITH (
  'key.format' = 'raw',
  'value.fields-include' = 'all'
);

INSERT INTO product_sales SELECT product_id, price FROM shop_orders;

DROP TABLE IF EXISTS product_sales;

CREATE TABLE product_sales (product_id STRING, price DOUBLE)
-- TODO: shape the key and the value here
;

INSERT INTO product_sales SELECT product_id, price FROM shop_orders;

-- The rows are right, but their `$rowtime` is the time of writing, so the promotions would not know
-- when each order was placed. Select the left table's `$rowtime` into `order_time`.
DROP TABLE IF EXISTS shoe_order_customer_product;

CREATE TABLE shoe_order_customer_product (
  order_id INT,
  first_name STRING,
  last_name STRING,
  email STRING,
  brand STRING,
  `model` STRING,
  sale_price INT,
  rating DOUBLE,
  order_time TIMESTAMP_LTZ(3) METADATA FROM 'timestamp'
);

INSERT INTO shoe_order_customer_product
SELECT o.order_id, o.first_name, o.last_name, o.email,
       p.brand, p.`model`, p.sale_price, p.rating, CURRENT_TIMESTAMP
FROM shoe_order_customer AS o
JOIN shoe_products_keyed FOR SYSTEM_TIME AS OF o.`$rowtime` AS p
  ON o.product_id = p.product_id
ORDER BY o.`$rowtime`;

DROP TABLE IF EXISTS shoe_order_customer;

CREATE TABLE shoe_order_customer (
  order_id INT,
  product_id STRING,
  first_name STRING,
  last_name STRING,
  email STRING,
  order_time TIMESTAMP_LTZ(3) METADATA FROM 'timestamp'
);

INSERT INTO shoe_order_customer (order_id, product_id, first_name, last_name, email, order_time)
SELECT o.order_id, o.product_id, c.first_name, c.last_name, c.email, o.`$rowtime`
FROM shoe_orders AS o
JOIN shoe_customers_keyed FOR SYSTEM_TIME AS OF o.`$rowtime` AS c
  ON o.customer_id = c.customer_id
ORDER BY o.`$rowtime`;

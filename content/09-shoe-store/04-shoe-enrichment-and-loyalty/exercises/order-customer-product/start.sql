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

-- TODO: start the job that fills it

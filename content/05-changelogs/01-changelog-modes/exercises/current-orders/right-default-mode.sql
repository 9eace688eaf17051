CREATE TABLE current_orders (
  order_id STRING PRIMARY KEY NOT ENFORCED,
  product_id STRING,
  quantity INT
);

INSERT INTO current_orders SELECT order_id, product_id, quantity FROM fruit_orders;

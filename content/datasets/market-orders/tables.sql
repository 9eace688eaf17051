CREATE TABLE shop_orders (
  order_id STRING NOT NULL,
  customer_id INT NOT NULL,
  product_id STRING NOT NULL,
  price DOUBLE NOT NULL
);

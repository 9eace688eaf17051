CREATE TABLE shoe_orders (order_id INT, product_id STRING, customer_id STRING);

CREATE TABLE orders (order_id STRING, customer_id INT, product_id STRING, price DOUBLE);

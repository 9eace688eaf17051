CREATE TABLE order_history (customer_id INT, order_id STRING, price DOUBLE)
DISTRIBUTED BY (customer_id) INTO 2 BUCKETS
WITH ('kafka.retention.time' = '0 d');

INSERT INTO order_history
SELECT customer_id, order_id, price FROM shop_orders;

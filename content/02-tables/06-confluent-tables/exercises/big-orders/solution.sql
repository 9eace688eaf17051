DROP TABLE IF EXISTS `big-orders`;

CREATE TABLE `big-orders` (order_id STRING, price DOUBLE)
DISTRIBUTED BY HASH(order_id) INTO 3 BUCKETS
WITH ('kafka.retention.time' = '12 h');

INSERT INTO `big-orders`
SELECT order_id, price FROM shop_orders WHERE price >= 80;

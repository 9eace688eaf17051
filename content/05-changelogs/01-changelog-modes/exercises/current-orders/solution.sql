DROP TABLE IF EXISTS current_orders;

CREATE TABLE current_orders (
  order_id STRING,
  product_id STRING,
  quantity INT,
  PRIMARY KEY (order_id) NOT ENFORCED
) WITH ('changelog.mode' = 'upsert');

INSERT INTO current_orders SELECT * FROM fruit_orders;

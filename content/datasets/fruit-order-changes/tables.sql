CREATE TABLE fruit_orders (
  order_id STRING NOT NULL,
  product_id STRING NOT NULL,
  quantity INT
);

CREATE TABLE open_orders (
  order_id STRING,
  product_id STRING,
  quantity INT,
  PRIMARY KEY (order_id) NOT ENFORCED
) WITH ('changelog.mode' = 'upsert');

CREATE TABLE order_changes (
  order_id STRING,
  product_id STRING,
  quantity INT
) WITH ('changelog.mode' = 'retract');

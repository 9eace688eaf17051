-- A key doesn't merge the rows of an append table. Change `changelog.mode` to `upsert` as well.
CREATE TABLE current_orders (
  order_id STRING,
  product_id STRING,
  quantity INT,
  PRIMARY KEY (order_id) NOT ENFORCED
) WITH ('changelog.mode' = 'append');

INSERT INTO current_orders SELECT * FROM fruit_orders;

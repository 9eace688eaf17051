DROP TABLE IF EXISTS current_orders;

-- TODO: give the table a key and the right mode
CREATE TABLE current_orders (
  order_id STRING,
  product_id STRING,
  quantity INT
) WITH ('changelog.mode' = 'append');

INSERT INTO current_orders SELECT * FROM fruit_orders;

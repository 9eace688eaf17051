DROP TABLE IF EXISTS numbered_orders;

CREATE TABLE numbered_orders (
  order_id STRING,
  placed_at TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' VIRTUAL,
  pos BIGINT METADATA FROM 'offset'
);

INSERT INTO numbered_orders
SELECT order_id, `$rowtime` FROM src_table;

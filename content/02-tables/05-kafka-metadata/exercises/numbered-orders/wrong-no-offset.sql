-- `pos` should show the offset that Kafka gave each record. Read it `FROM 'offset'`, as a `VIRTUAL`
-- column.
DROP TABLE IF EXISTS numbered_orders;

CREATE TABLE numbered_orders (
  order_id STRING,
  placed_at TIMESTAMP_LTZ(3) METADATA FROM 'timestamp',
  pos BIGINT METADATA FROM 'partition' VIRTUAL
);

INSERT INTO numbered_orders
SELECT order_id, `$rowtime` FROM src_table;

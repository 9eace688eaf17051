-- The connector is looking for `record_key` in the value, which has no such field. Name it in
-- `key.fields`, and set `value.fields-include` to `EXCEPT_KEY`.
DROP TABLE IF EXISTS customer_keys;

CREATE TABLE customer_keys (record_key STRING, email STRING)
WITH (
  'connector' = 'kafka',
  'topic' = 'shoe_customers',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'earliest-offset',
  'key.format' = 'raw',
  'key.fields' = 'record_key',
  'value.format' = 'json',
  'value.fields-include' = 'ALL'
);

SELECT record_key, email FROM customer_keys;

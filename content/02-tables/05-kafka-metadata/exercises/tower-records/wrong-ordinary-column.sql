-- `pos` is still an ordinary column, so Flink looks for it in the JSON value. Make it `METADATA FROM
-- 'offset'`.
DROP TABLE IF EXISTS traced;

CREATE TABLE traced (
  flight_id STRING,
  pos BIGINT,
  labels MAP<STRING, STRING> METADATA FROM 'headers' VIRTUAL
) WITH (
  'connector' = 'kafka',
  'topic' = 'flight_schedules',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);

SELECT pos, flight_id FROM traced WHERE labels['source'] = 'tower';

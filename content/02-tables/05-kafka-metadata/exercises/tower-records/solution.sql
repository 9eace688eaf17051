DROP TABLE IF EXISTS traced;

CREATE TABLE traced (
  flight_id STRING,
  pos BIGINT METADATA FROM 'offset' VIRTUAL,
  labels MAP<STRING, STRING> METADATA FROM 'headers' VIRTUAL
) WITH (
  'connector' = 'kafka',
  'topic' = 'flight_schedules',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);

SELECT pos, flight_id FROM traced WHERE labels['source'] = 'tower';

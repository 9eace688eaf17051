-- That is the partition's number, which is 0 for every record. The position within it is `offset`.
DROP TABLE IF EXISTS traced;

CREATE TABLE traced (
  flight_id STRING,
  pos BIGINT METADATA FROM 'partition' VIRTUAL,
  labels MAP<STRING, STRING> METADATA FROM 'headers' VIRTUAL
) WITH (
  'connector' = 'kafka',
  'topic' = 'flight_schedules',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);

SELECT pos, flight_id FROM traced WHERE labels['source'] = 'tower';

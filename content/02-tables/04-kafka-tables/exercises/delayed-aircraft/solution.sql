DROP TABLE IF EXISTS departures;

CREATE TABLE departures (
  flight_id STRING,
  aircraft_id STRING,
  status STRING
) WITH (
  'connector' = 'kafka',
  'topic' = 'flight_schedules',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);

SELECT flight_id, aircraft_id FROM departures WHERE status = 'delayed';

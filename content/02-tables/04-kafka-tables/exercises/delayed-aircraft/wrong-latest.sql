-- `latest-offset` skips all that the topic already holds. Start at `earliest-offset`.
DROP TABLE IF EXISTS departures;

CREATE TABLE departures (
  flight_id STRING,
  aircraft_id STRING,
  status STRING
) WITH (
  'connector' = 'kafka',
  'topic' = 'flight_schedules',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'latest-offset',
  'format' = 'json'
);

SELECT flight_id, aircraft_id FROM departures WHERE status = 'delayed';

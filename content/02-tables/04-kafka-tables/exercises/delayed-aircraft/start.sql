DROP TABLE IF EXISTS departures;

CREATE TABLE departures (
  flight_id STRING,
  aircraft_id STRING,
  status STRING
) WITH (
  'connector' = 'kafka',
  'properties.bootstrap.servers' = 'broker:9092'
  -- TODO: add the missing options
);

SELECT flight_id, aircraft_id FROM departures WHERE status = 'delayed';

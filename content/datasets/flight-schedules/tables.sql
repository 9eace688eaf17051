CREATE TABLE flight_schedules (
  flight_id STRING,
  aircraft_id STRING,
  status STRING
);

CREATE TABLE flight_events (
  flight_id STRING,
  status STRING,
  evt_type STRING,
  delay_minutes INT
);

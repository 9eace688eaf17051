DROP TABLE IF EXISTS delay_alerts;

CREATE TABLE delay_alerts (
  flight_id STRING,
  labels MAP<STRING, STRING> METADATA FROM 'headers',
  reported_at TIMESTAMP_LTZ(3) METADATA FROM 'timestamp'
);

INSERT INTO delay_alerts
SELECT flight_id, MAP['aircraft', aircraft_id], `$rowtime`
FROM flight_schedules
WHERE status = 'delayed';

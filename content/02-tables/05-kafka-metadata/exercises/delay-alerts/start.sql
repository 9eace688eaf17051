DROP TABLE IF EXISTS delay_alerts;

-- TODO: create delay_alerts, then fill it from flight_schedules

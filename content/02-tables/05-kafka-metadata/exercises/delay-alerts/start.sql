DROP TABLE IF EXISTS delay_alerts;

-- Create delay_alerts, then fill it from flight_schedules.

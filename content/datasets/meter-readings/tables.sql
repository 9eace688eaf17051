CREATE TABLE meter_readings (
  device_id INT NOT NULL,
  reading_no INT NOT NULL,
  site STRING NOT NULL,
  metric BIGINT
);

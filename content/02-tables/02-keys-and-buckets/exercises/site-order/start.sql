DROP TABLE IF EXISTS by_site;

CREATE TABLE by_site (
  site STRING,
  device_id INT,
  metric BIGINT
)
-- TODO: distribute the table here
;

INSERT INTO by_site
SELECT site, device_id, metric FROM meter_readings;

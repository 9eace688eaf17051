-- This keeps each device together, but the devices of one site may land in different partitions.
-- Distribute by `site`.
DROP TABLE IF EXISTS by_site;

CREATE TABLE by_site (
  site STRING,
  device_id INT,
  metric BIGINT
) DISTRIBUTED BY (device_id) INTO 3 BUCKETS;

INSERT INTO by_site
SELECT site, device_id, metric FROM meter_readings;

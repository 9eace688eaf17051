DROP TABLE IF EXISTS by_site;

CREATE TABLE by_site (
  site STRING,
  device_id INT,
  metric BIGINT
) DISTRIBUTED BY (site) INTO 3 BUCKETS;

INSERT INTO by_site
SELECT site, device_id, metric FROM meter_readings;

DROP TABLE IF EXISTS device_sites;

CREATE TABLE device_sites (
  device_id INT,
  site STRING,
  PRIMARY KEY (device_id) NOT ENFORCED
) DISTRIBUTED BY (device_id) INTO 2 BUCKETS;

INSERT INTO device_sites
SELECT device_id, site FROM meter_readings;

-- The keys agree, but now a row is a site, and each device replaces the last one seen there. Key and
-- distribute on `device_id`.
DROP TABLE IF EXISTS device_sites;

CREATE TABLE device_sites (
  device_id INT,
  site STRING,
  PRIMARY KEY (site) NOT ENFORCED
) DISTRIBUTED BY (site) INTO 2 BUCKETS;

INSERT INTO device_sites
SELECT device_id, site FROM meter_readings;

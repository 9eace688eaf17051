DROP TABLE IF EXISTS reading_archive;

CREATE TABLE reading_archive (
  device_id INT,
  reading_no INT,
  site STRING,
  PRIMARY KEY (device_id, reading_no) NOT ENFORCED
) DISTRIBUTED BY (device_id) INTO 4 BUCKETS
WITH ('changelog.mode' = 'append');

INSERT INTO reading_archive
SELECT device_id, reading_no, site FROM meter_readings;

-- With no bucket key of its own, the table is routed on its whole primary key, so one device's
-- readings are scattered. Add `BY (device_id)`.
DROP TABLE IF EXISTS reading_archive;

CREATE TABLE reading_archive (
  device_id INT,
  reading_no INT,
  site STRING,
  PRIMARY KEY (device_id, reading_no) NOT ENFORCED
) DISTRIBUTED INTO 4 BUCKETS
WITH ('changelog.mode' = 'append');

INSERT INTO reading_archive
SELECT device_id, reading_no, site FROM meter_readings;

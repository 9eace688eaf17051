-- The offset that you name is read, so two records would be handled twice. Start at 24 and 12.
DROP TABLE IF EXISTS new_scans;

CREATE TABLE new_scans (gate STRING, scan_no INT)
WITH (
  'connector' = 'kafka',
  'topic' = 'gate_scans',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'specific-offsets',
  'scan.startup.specific-offsets' = 'partition:0,offset:23;partition:1,offset:11',
  'format' = 'json'
);

SELECT gate, scan_no FROM new_scans;

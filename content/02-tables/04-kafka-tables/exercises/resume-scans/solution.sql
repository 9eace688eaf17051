DROP TABLE IF EXISTS new_scans;

CREATE TABLE new_scans (gate STRING, scan_no INT)
WITH (
  'connector' = 'kafka',
  'topic' = 'gate_scans',
  'properties.bootstrap.servers' = 'broker:9092',
  'scan.startup.mode' = 'specific-offsets',
  'scan.startup.specific-offsets' = 'partition:0,offset:24;partition:1,offset:12',
  'format' = 'json'
);

SELECT gate, scan_no FROM new_scans;

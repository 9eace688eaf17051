CREATE TABLE group_hierarchy (
  id INT PRIMARY KEY NOT ENFORCED,
  group_name STRING,
  item_name STRING,
  item_type STRING NOT NULL,
  created_at TIMESTAMP_LTZ(3)
) DISTRIBUTED BY (id) INTO 1 BUCKETS
WITH ('changelog.mode' = 'append');

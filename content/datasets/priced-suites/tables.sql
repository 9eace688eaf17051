CREATE TABLE priced_suites (
  suite_id INT,
  asset_id INT,
  suite_name STRING,
  asset_name STRING,
  asset_price_min DECIMAL(24, 4),
  asset_price_max DECIMAL(24, 4),
  ts_ltz TIMESTAMP_LTZ(3)
);

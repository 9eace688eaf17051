CREATE TABLE customers_raw (
  customer_id INT NOT NULL,
  name STRING,
  country STRING,
  op STRING,
  change_no INT NOT NULL
) WITH ('changelog.mode' = 'append', 'kafka.cleanup-policy' = 'delete');

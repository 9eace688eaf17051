CREATE TABLE customers_raw (
  customer_id INT NOT NULL,
  name STRING,
  country STRING,
  op STRING,
  change_no INT
) WITH ('changelog.mode' = 'append', 'kafka.cleanup-policy' = 'delete');

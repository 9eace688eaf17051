-- This counts raw changes, not customers. Keep the step that leaves one row for each live customer.
CREATE TABLE customers_by_country (
  country STRING,
  customers BIGINT,
  PRIMARY KEY (country) NOT ENFORCED
) WITH ('changelog.mode' = 'upsert', 'kafka.cleanup-policy' = 'compact');

INSERT INTO customers_by_country
SELECT UPPER(TRIM(country)), COUNT(*) FROM customers_raw GROUP BY UPPER(TRIM(country));

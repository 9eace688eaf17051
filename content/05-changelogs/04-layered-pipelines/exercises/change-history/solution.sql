DROP TABLE IF EXISTS customer_versions;

CREATE TABLE customer_versions (
  change_no INT,
  customer_id INT,
  country STRING,
  PRIMARY KEY (change_no) NOT ENFORCED
) WITH ('kafka.cleanup-policy' = 'compact');

INSERT INTO customer_versions
SELECT change_no, customer_id, UPPER(TRIM(country))
FROM customers_raw
WHERE op <> 'DELETE';

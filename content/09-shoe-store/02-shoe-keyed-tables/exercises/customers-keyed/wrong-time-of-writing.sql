-- The rows are right, but their `$rowtime` is the time of writing. Only a column declared `METADATA
-- FROM 'timestamp'` and filled with the source's `$rowtime` sets a record's timestamp.
DROP TABLE IF EXISTS shoe_customers_keyed;

CREATE TABLE shoe_customers_keyed (
  customer_id STRING,
  first_name STRING,
  last_name STRING,
  email STRING,
  updated_at TIMESTAMP_LTZ(3),
  PRIMARY KEY (customer_id) NOT ENFORCED
);

INSERT INTO shoe_customers_keyed
SELECT id, first_name, last_name, email, $rowtime
FROM shoe_customers;

DROP TABLE IF EXISTS shoe_customers_keyed;

CREATE TABLE shoe_customers_keyed (
  customer_id STRING,
  first_name STRING,
  last_name STRING,
  email STRING,
  updated_at TIMESTAMP_LTZ(3) METADATA FROM 'timestamp',
  PRIMARY KEY (customer_id) NOT ENFORCED
);

INSERT INTO shoe_customers_keyed
SELECT id, first_name, last_name, email, $rowtime
FROM shoe_customers;

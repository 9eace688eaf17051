DROP TABLE IF EXISTS shoe_customers_keyed;

CREATE TABLE shoe_customers_keyed (
  customer_id STRING,
  first_name STRING,
  last_name STRING,
  email STRING
  -- TODO: a column that sets the record's timestamp, and the key
);

INSERT INTO shoe_customers_keyed
SELECT id, first_name, last_name, email -- TODO: the event time
FROM shoe_customers;

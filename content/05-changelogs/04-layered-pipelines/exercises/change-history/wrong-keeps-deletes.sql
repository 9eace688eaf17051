-- A delete is not a version of the customer. Leave out the records whose `op` is `DELETE`.
CREATE TABLE customer_versions (
  change_no INT,
  customer_id INT,
  country STRING,
  PRIMARY KEY (change_no) NOT ENFORCED
);

INSERT INTO customer_versions
SELECT change_no, customer_id, UPPER(TRIM(country)) FROM customers_raw;

DROP TABLE IF EXISTS mailing_list;

CREATE TABLE mailing_list (
  PRIMARY KEY (customer_id) NOT ENFORCED
) AS
SELECT id AS customer_id, last_name, email
FROM shoe_customers;

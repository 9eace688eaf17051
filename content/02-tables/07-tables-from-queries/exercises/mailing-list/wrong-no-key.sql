-- The names are right, but without a primary key every record stays as a row. Declare the key before
-- `AS`.
DROP TABLE IF EXISTS mailing_list;

CREATE TABLE mailing_list AS
SELECT id AS customer_id, last_name, email
FROM shoe_customers;

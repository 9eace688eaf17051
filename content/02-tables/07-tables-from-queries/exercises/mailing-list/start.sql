DROP TABLE IF EXISTS mailing_list;

CREATE TABLE mailing_list AS
SELECT id, last_name, email
FROM shoe_customers;

CREATE TABLE customer_versions (PRIMARY KEY (change_no) NOT ENFORCED) AS
SELECT change_no, customer_id, UPPER(TRIM(country)) AS country
FROM customers_raw
WHERE op <> 'DELETE';

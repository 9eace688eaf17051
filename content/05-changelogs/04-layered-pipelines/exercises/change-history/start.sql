DROP TABLE IF EXISTS customer_versions;

-- TODO: create customer_versions, and fill it from this table
SELECT * FROM customers_raw;

-- TODO: create customer_versions, and fill it from this table
SELECT * FROM customers_raw;

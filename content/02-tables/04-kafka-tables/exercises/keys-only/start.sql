DROP TABLE IF EXISTS customer_keys;

-- Define customer_keys, then select record_key and email.

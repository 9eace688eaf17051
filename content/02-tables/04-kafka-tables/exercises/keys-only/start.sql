DROP TABLE IF EXISTS customer_keys;

-- TODO: define customer_keys, then select record_key and email

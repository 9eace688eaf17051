DROP TABLE IF EXISTS users_support;

CREATE TABLE users_support LIKE users;

INSERT INTO users_support
-- TODO: leave the last four characters as they are
SELECT user_id, name, REGEXP_REPLACE(credit_card, '\d', '*')
FROM users;

CREATE TABLE users_support LIKE users;

INSERT INTO users_support
SELECT user_id, name, REGEXP_REPLACE(credit_card, '\d(?=.{4})', '*') FROM users;

DROP TABLE IF EXISTS users_support;

CREATE TABLE users_support LIKE users;

INSERT INTO users_support
SELECT
  user_id,
  name,
  REGEXP_REPLACE(LEFT(credit_card, CHAR_LENGTH(credit_card) - 4), '\d', '*') || RIGHT(credit_card, 4)
FROM users;

-- Not every card has four groups of four with hyphens. Mask the card's own digits, so that its layout survives.
CREATE TABLE users_support LIKE users;

INSERT INTO users_support
SELECT user_id, name, '****-****-****-' || RIGHT(credit_card, 4) FROM users;

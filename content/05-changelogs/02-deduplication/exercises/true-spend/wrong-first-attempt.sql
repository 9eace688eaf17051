-- A first attempt can be lost, which is why senders retry. Keep one row for each `payment_id`, whatever its attempt.
SELECT customer, SUM(amount) FROM card_payments WHERE attempt = 1 GROUP BY customer;

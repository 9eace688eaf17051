-- Two different payments can have the same amount. Remove copies by `payment_id`, not by `amount`.
SELECT customer, SUM(DISTINCT amount) FROM card_payments GROUP BY customer;

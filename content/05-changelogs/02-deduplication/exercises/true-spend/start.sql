-- TODO: this counts every retry
SELECT customer, SUM(amount) AS total
FROM card_payments
GROUP BY customer;

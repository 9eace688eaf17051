SELECT customer, SUM(amount)
FROM (SELECT DISTINCT payment_id, customer, amount FROM card_payments)
GROUP BY customer;

SELECT customer, SUM(amount) AS total
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY payment_id ORDER BY `$rowtime` ASC) AS row_num
  FROM card_payments
)
WHERE row_num = 1
GROUP BY customer;

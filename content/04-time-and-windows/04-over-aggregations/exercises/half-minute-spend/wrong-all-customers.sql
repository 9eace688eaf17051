-- Without PARTITION BY, a frame holds the orders of every customer.
SELECT order_id, customer_id,
       SUM(price) OVER (
         ORDER BY $rowtime
         RANGE BETWEEN INTERVAL '30' SECONDS PRECEDING AND CURRENT ROW
       ) AS recent_spend
FROM orders;

SELECT order_id, customer_id,
       SUM(price) OVER (
         PARTITION BY customer_id
         ORDER BY $rowtime
         RANGE BETWEEN INTERVAL '30' SECONDS PRECEDING AND CURRENT ROW
       ) AS recent_spend
FROM orders;

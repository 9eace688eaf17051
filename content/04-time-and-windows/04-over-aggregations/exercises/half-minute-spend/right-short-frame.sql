SELECT order_id, customer_id,
       SUM(price) OVER (
         PARTITION BY customer_id
         ORDER BY $rowtime
         RANGE INTERVAL '30' SECONDS PRECEDING
       ) AS recent_spend
FROM orders;

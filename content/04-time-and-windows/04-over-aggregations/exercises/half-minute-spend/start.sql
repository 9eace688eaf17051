SELECT order_id, customer_id,
       SUM(price) OVER (
         -- Complete this frame.
         ORDER BY $rowtime
       ) AS recent_spend
FROM orders;

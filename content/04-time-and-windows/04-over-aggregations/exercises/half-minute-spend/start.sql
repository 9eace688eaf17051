SELECT order_id, customer_id,
       SUM(price) OVER (
         -- TODO: complete this frame
         ORDER BY $rowtime
       ) AS recent_spend
FROM orders;

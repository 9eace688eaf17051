-- Nobody gets past `BRONZE`. `CASE` stops at the first branch that is true, so test for the highest
-- level first.
DROP TABLE IF EXISTS shoe_loyalty_levels;

CREATE TABLE shoe_loyalty_levels (
  email STRING,
  total BIGINT,
  rewards_level STRING,
  PRIMARY KEY (email) NOT ENFORCED
);

INSERT INTO shoe_loyalty_levels
SELECT email, total,
       CASE
         WHEN total > 50000 THEN 'BRONZE'
         WHEN total > 150000 THEN 'SILVER'
         WHEN total > 300000 THEN 'GOLD'
         ELSE 'CLIMBING'
       END
FROM (
  SELECT email, SUM(CAST(sale_price AS BIGINT)) AS total
  FROM shoe_order_customer_product
  GROUP BY email
);

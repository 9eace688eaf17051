SELECT email, COUNT(*) AS total
FROM shoe_order_customer_product
WHERE brand = 'Jones-Stokes'
GROUP BY email
HAVING MOD(COUNT(*), 10) = 0;

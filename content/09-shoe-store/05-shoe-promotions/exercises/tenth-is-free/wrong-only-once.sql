-- This finds the tenth pair, but not the twentieth. Test the remainder on division by ten, not the
-- count itself.
SELECT email, COUNT(*) AS total
FROM shoe_order_customer_product
WHERE brand = 'Jones-Stokes'
GROUP BY email
HAVING COUNT(*) = 9;

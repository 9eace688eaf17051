CREATE TABLE email_users (PRIMARY KEY (address) NOT ENFORCED) AS
SELECT COALESCE(email, 'none') AS address, COUNT(DISTINCT id) AS customers
FROM shoe_customers
GROUP BY email;

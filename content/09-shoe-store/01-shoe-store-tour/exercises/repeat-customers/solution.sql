SELECT id, COUNT(*) AS num_records
FROM shoe_customers
GROUP BY id
HAVING COUNT(*) > 1;

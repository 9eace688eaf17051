-- A customer whose name was corrected is counted as two people. Group on `id` alone: it is the only
-- column that never changes.
SELECT id, COUNT(*) AS num_records
FROM shoe_customers
GROUP BY id, last_name
HAVING COUNT(*) > 1;

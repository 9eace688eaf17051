SELECT id, COUNT(*) AS num_records
FROM shoe_customers
GROUP BY id
-- TODO: keep only the ids that repeat
;

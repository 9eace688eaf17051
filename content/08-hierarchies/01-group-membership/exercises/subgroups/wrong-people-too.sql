-- The root's row is gone, but people are now counted as subgroups. Keep the test on `item_type` too.
SELECT group_name, COUNT(*) AS subgroups
FROM company_tree
WHERE item_name IS NOT NULL
GROUP BY group_name;

-- The arrays hold subgroups as well as people. Keep only the `PERSON` edges.
SELECT group_name, ARRAY_AGG(DISTINCT item_name) AS persons
FROM company_tree
GROUP BY group_name;

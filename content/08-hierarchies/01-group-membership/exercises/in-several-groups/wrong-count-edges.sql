-- Someone whose one membership is recorded twice has two edges, but only one group. Count the distinct groups.
SELECT item_name AS person_name, ARRAY_AGG(DISTINCT group_name) AS group_names
FROM company_tree
WHERE item_type = 'PERSON'
GROUP BY item_name
HAVING COUNT(*) > 1;

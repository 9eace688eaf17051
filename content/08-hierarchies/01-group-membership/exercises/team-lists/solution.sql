SELECT group_name, ARRAY_AGG(DISTINCT item_name) AS persons
FROM company_tree
WHERE item_type = 'PERSON'
GROUP BY group_name;

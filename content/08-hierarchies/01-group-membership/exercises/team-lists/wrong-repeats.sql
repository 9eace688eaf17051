-- A membership that is recorded twice is listed twice. Add `DISTINCT`.
SELECT group_name, ARRAY_AGG(item_name) AS persons
FROM company_tree
WHERE item_type = 'PERSON'
GROUP BY group_name;

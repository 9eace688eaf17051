SELECT group_name, COUNT(*) AS subgroups
FROM company_tree
WHERE item_type = 'GROUP' AND item_name IS NOT NULL
GROUP BY group_name;

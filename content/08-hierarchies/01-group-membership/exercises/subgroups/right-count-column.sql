SELECT group_name, COUNT(item_name) AS subgroups
FROM company_tree
WHERE item_type = 'GROUP'
GROUP BY group_name;

SELECT parent.group_name, parent.item_name AS subgroup, COUNT(DISTINCT child.item_name) AS people
FROM company_tree AS parent
LEFT JOIN company_tree AS child ON parent.item_name = child.group_name AND child.item_type = 'PERSON'
WHERE parent.item_type = 'GROUP' AND parent.item_name IS NOT NULL
GROUP BY parent.group_name, parent.item_name;

-- TODO: add persons, and leave out the edges that lead to groups
SELECT group_name
FROM company_tree
GROUP BY group_name;

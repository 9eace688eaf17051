-- A subgroup that holds only other groups is still missing. It has partners, so it is never padded, and `WHERE` then
-- removes them all. Put the test in `ON`.
SELECT parent.group_name, parent.item_name AS subgroup, COUNT(DISTINCT child.item_name) AS people
FROM company_tree AS parent
LEFT JOIN company_tree AS child ON parent.item_name = child.group_name
WHERE parent.item_type = 'GROUP' AND parent.item_name IS NOT NULL
  AND (child.item_type = 'PERSON' OR child.item_type IS NULL)
GROUP BY parent.group_name, parent.item_name;

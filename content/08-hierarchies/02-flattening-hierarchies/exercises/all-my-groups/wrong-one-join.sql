-- People in the deepest groups stop short of the root. It takes a second join to lift them that far.
WITH level_0 AS (
  SELECT group_name, item_name AS person_name FROM company_tree WHERE item_type = 'PERSON'
),
level_1 AS (
  SELECT g.group_name, m.person_name FROM company_tree AS g JOIN level_0 AS m ON g.item_name = m.group_name
)
SELECT person_name, ARRAY_SORT(ARRAY_AGG(DISTINCT group_name)) AS group_names
FROM (SELECT * FROM level_0 UNION ALL SELECT * FROM level_1)
GROUP BY person_name;

-- This counts routes, not people. Someone in two subgroups reaches the parent twice, so use `COUNT(DISTINCT …)`.
WITH links AS (
  SELECT group_name AS parent, item_name AS child FROM company_tree WHERE item_type = 'GROUP'
),
level_0 AS (
  SELECT group_name, item_name AS person_name FROM company_tree WHERE item_type = 'PERSON'
),
level_1 AS (
  SELECT l.parent AS group_name, m.person_name FROM links AS l JOIN level_0 AS m ON l.child = m.group_name
),
level_2 AS (
  SELECT l.parent AS group_name, m.person_name FROM links AS l JOIN level_1 AS m ON l.child = m.group_name
)
SELECT group_name, COUNT(*) AS headcount
FROM (SELECT * FROM level_0 UNION ALL SELECT * FROM level_1 UNION ALL SELECT * FROM level_2)
GROUP BY group_name;

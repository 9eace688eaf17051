WITH links AS (
  SELECT group_name AS parent, item_name AS child FROM company_tree WHERE item_type = 'GROUP'
),
level_0 AS (
  SELECT group_name, item_name AS person_name FROM company_tree WHERE item_type = 'PERSON'
),
level_1 AS (
  SELECT l.parent AS group_name, m.person_name FROM links AS l JOIN level_0 AS m ON l.child = m.group_name
)
-- TODO: add level_2, and count each person once
SELECT group_name, COUNT(*) AS headcount
FROM (
  SELECT * FROM level_0
  UNION ALL SELECT * FROM level_1
)
GROUP BY group_name;

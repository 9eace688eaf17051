-- The function was given only Julie's own links, so it can't climb any higher. Pass every link, and filter its output.
CREATE FUNCTION expand_hierarchy AS 'tutorial.flinksql.functions.ExpandHierarchy';

SELECT ancestor, hops
FROM (
  SELECT ARRAY_AGG(ROW(group_name, item_name)) AS edges
  FROM group_hierarchy
  WHERE item_name = 'Julie'
), LATERAL TABLE(expand_hierarchy(edges));

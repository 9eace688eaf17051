-- This counts every visit. Keep the `WHERE` clause.
SELECT COUNT(*) AS `count`
FROM visits;

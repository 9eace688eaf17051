DROP VIEW IF EXISTS reachable;

-- TODO: create the view here

SELECT state, COUNT(DISTINCT id) AS customers
FROM reachable
GROUP BY state;

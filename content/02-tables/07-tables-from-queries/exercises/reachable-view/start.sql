DROP VIEW IF EXISTS reachable;

-- Create the view here.

SELECT state, COUNT(DISTINCT id) AS customers
FROM reachable
GROUP BY state;

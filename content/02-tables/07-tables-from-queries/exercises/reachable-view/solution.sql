DROP VIEW IF EXISTS reachable;

CREATE VIEW reachable AS
SELECT id, state, email
FROM shoe_customers
WHERE email IS NOT NULL;

SELECT state, COUNT(DISTINCT id) AS customers
FROM reachable
GROUP BY state;

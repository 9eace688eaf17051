-- This view includes the customers whose `email` is `NULL`. Filter them out.
DROP VIEW IF EXISTS reachable;

CREATE VIEW reachable AS
SELECT id, state, email
FROM shoe_customers;

SELECT state, COUNT(DISTINCT id) AS customers
FROM reachable
GROUP BY state;

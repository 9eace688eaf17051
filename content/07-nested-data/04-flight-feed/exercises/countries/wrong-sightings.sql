-- An aircraft is counted once for each poll that lists it. Count the distinct addresses.
SELECT s.v[3], COUNT(*), MAX(CAST(s.v[10] AS DECIMAL(10, 2)))
FROM all_flights AS f
CROSS JOIN UNNEST(f.states) AS s (v)
GROUP BY s.v[3];

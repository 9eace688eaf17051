-- The speeds were compared as text, where 98.5 comes after 201.07. Put the `CAST` inside `MAX`.
SELECT s.v[3], COUNT(DISTINCT s.v[1]), CAST(MAX(s.v[10]) AS DECIMAL(10, 2))
FROM all_flights AS f
CROSS JOIN UNNEST(f.states) AS s (v)
GROUP BY s.v[3];

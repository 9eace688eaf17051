-- The call signs look right, but they still end in spaces. Remove those with `RTRIM`.
SELECT s.v[2], CAST(s.v[6] AS DECIMAL(10, 4)), CAST(s.v[7] AS DECIMAL(10, 4))
FROM all_flights AS f
CROSS JOIN UNNEST(f.states) AS s (v);

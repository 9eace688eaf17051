SELECT
  s.v[3] AS origin_country,
  COUNT(DISTINCT s.v[1]) AS aircraft,
  MAX(CAST(s.v[10] AS DECIMAL(10, 2))) AS top_speed
FROM all_flights AS f
CROSS JOIN UNNEST(f.states) AS s (v)
GROUP BY s.v[3];

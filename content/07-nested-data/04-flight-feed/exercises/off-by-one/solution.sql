SELECT
  RTRIM(s.v[2]) AS callsign,
  CAST(s.v[6] AS DECIMAL(10, 4)) AS longitude,
  CAST(s.v[7] AS DECIMAL(10, 4)) AS latitude
FROM all_flights AS f
CROSS JOIN UNNEST(f.states) AS s (v);

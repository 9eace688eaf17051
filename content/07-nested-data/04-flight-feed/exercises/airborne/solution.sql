DROP TABLE IF EXISTS airborne;

CREATE TABLE airborne (
  callsign STRING,
  seen_at TIMESTAMP_LTZ(0),
  altitude DECIMAL(10, 2)
);

INSERT INTO airborne
SELECT
  RTRIM(s.v[2]),
  TO_TIMESTAMP_LTZ(CAST(s.v[4] AS BIGINT), 0),
  CAST(s.v[8] AS DECIMAL(10, 2))
FROM all_flights AS f
CROSS JOIN UNNEST(f.states) AS s (v)
WHERE NOT CAST(s.v[9] AS BOOLEAN);

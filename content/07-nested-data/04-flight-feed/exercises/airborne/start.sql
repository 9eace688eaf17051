DROP TABLE IF EXISTS airborne;

CREATE TABLE airborne (
  callsign STRING,
  seen_at TIMESTAMP_LTZ(0),
  altitude DECIMAL(10, 2)
);

INSERT INTO airborne
SELECT
  RTRIM(s.v[2]),
  CAST(NULL AS TIMESTAMP_LTZ(0)), -- TODO: when the position was measured
  CAST(s.v[8] AS DECIMAL(10, 2))
FROM all_flights AS f
CROSS JOIN UNNEST(f.states) AS s (v);
-- TODO: leave out the aircraft on the ground

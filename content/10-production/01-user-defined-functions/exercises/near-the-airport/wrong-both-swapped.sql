-- Swapping the airport's numbers too moves both points towards the equator, where a degree of longitude is longer.
-- Put latitude first for both.
CREATE FUNCTION geo_distance AS 'tutorial.flinksql.functions.GeoDistance';

SELECT callsign, ROUND(km, 1) AS km
FROM (
  SELECT callsign, on_ground, geo_distance(longitude, latitude, 8.5555, 47.4582) AS km
  FROM all_flights_cleaned
)
WHERE km <= 50 AND NOT on_ground;

-- The distances are right, but an aircraft that is parked at the airport is not airborne. Keep the test of on_ground.
CREATE FUNCTION IF NOT EXISTS geo_distance
AS 'tutorial.flinksql.functions.GeoDistance';

SELECT callsign, ROUND(km, 1) AS km
FROM (
  SELECT callsign, on_ground, geo_distance(latitude, longitude, 47.4582, 8.5555) AS km
  FROM all_flights_cleaned
)
WHERE km <= 50;

CREATE FUNCTION IF NOT EXISTS geo_distance
AS 'tutorial.flinksql.functions.GeoDistance';

SELECT origin_country,
       ROUND(MIN(geo_distance(latitude, longitude, 46.2381, 6.1090)), 1) AS km
FROM all_flights_cleaned
GROUP BY origin_country;

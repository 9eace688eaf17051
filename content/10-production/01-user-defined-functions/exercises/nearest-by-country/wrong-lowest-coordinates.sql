-- The lowest latitude and the lowest longitude need not be the nearest, or even one aircraft's. Work out each distance
-- first, and take the MIN of those.
CREATE FUNCTION geo_distance AS 'tutorial.flinksql.functions.GeoDistance';

SELECT origin_country,
       ROUND(geo_distance(MIN(latitude), MIN(longitude), 46.2381, 6.1090), 1) AS km
FROM all_flights_cleaned
GROUP BY origin_country;

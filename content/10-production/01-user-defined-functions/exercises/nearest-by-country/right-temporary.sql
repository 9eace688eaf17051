CREATE TEMPORARY FUNCTION km_between AS 'tutorial.flinksql.functions.GeoDistance';

SELECT origin_country, MIN(ROUND(km_between(46.2381, 6.1090, latitude, longitude), 1))
FROM all_flights_cleaned
GROUP BY origin_country;

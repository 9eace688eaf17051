-- TODO: register the function, and replace this query
SELECT origin_country, latitude, longitude FROM all_flights_cleaned;

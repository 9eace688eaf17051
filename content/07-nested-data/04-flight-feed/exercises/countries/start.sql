-- TODO: return origin_country, aircraft and top_speed
SELECT * FROM all_flights;

CREATE TABLE all_flights_cleaned (
  icao24 STRING,
  callsign STRING,
  origin_country STRING,
  longitude DECIMAL(10, 4),
  latitude DECIMAL(10, 4),
  on_ground BOOLEAN
);

CREATE TABLE group_hierarchy (id INT, group_name STRING, item_name STRING, item_type STRING NOT NULL);

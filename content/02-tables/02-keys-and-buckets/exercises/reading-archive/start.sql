DROP TABLE IF EXISTS reading_archive;

-- TODO: create reading_archive, then fill it from meter_readings

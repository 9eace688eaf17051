DROP TABLE IF EXISTS reading_archive;

-- Create reading_archive, then fill it from meter_readings.

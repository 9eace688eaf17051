DROP TABLE IF EXISTS latest_output;

-- TODO: create latest_output, then fill it from site_reports

DROP TABLE IF EXISTS latest_output;

-- Create latest_output, then fill it from site_reports.

-- Without a key, every report stays as a row of its own. Keep the key, and declare it `NOT ENFORCED`.
DROP TABLE IF EXISTS site_directory;

CREATE TABLE site_directory (
  m_id INT,
  site_name STRING
);

INSERT INTO site_directory
SELECT m_id, site_name FROM site_reports;

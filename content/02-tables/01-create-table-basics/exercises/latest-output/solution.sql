DROP TABLE IF EXISTS latest_output;

CREATE TABLE latest_output (
  m_id INT,
  product STRING,
  units INT,
  PRIMARY KEY (m_id, product) NOT ENFORCED
);

INSERT INTO latest_output
SELECT m_id, product, units FROM site_reports;

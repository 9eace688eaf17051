CREATE TABLE site_reports (
  m_id INT NOT NULL,
  site_name STRING,
  product STRING NOT NULL,
  units INT,
  unit_cost DECIMAL(6, 2)
);

DROP TABLE IF EXISTS cost_list;

CREATE TABLE cost_list (
  product STRING,
  units INT,
  unit_cost DECIMAL(6, 2)
);

INSERT INTO cost_list
SELECT product, units, unit_cost FROM site_reports;

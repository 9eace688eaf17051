-- A whole-number column drops the pence. Declare `unit_cost` as `DECIMAL(6, 2)`.
DROP TABLE IF EXISTS cost_list;

CREATE TABLE cost_list (
  product STRING,
  units INT,
  unit_cost INT
);

INSERT INTO cost_list
SELECT product, units, unit_cost FROM site_reports;

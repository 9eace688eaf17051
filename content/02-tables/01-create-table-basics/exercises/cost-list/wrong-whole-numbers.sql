-- A bare `DECIMAL` has no digits after the point, so the costs are rounded. Write `DECIMAL(6, 2)`.
DROP TABLE IF EXISTS cost_list;

CREATE TABLE cost_list (
  product STRING,
  units INT,
  unit_cost DECIMAL
);

INSERT INTO cost_list
SELECT product, units, unit_cost FROM site_reports;

DROP TABLE IF EXISTS cost_list;

CREATE TABLE cost_list (
  product STRING
  -- TODO: add the other two columns
);

INSERT INTO cost_list
SELECT product, units, unit_cost FROM site_reports;

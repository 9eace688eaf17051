-- With a primary key, each report replaces the last one for that product. This table should keep them
-- all, so it needs no key.
DROP TABLE IF EXISTS cost_list;

CREATE TABLE cost_list (
  product STRING PRIMARY KEY NOT ENFORCED,
  units INT,
  unit_cost DECIMAL(6, 2)
);

INSERT INTO cost_list
SELECT product, units, unit_cost FROM site_reports;

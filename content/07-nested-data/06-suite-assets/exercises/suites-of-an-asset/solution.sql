DROP TABLE IF EXISTS asset_suites;

CREATE TABLE asset_suites (
  asset_id INT,
  suite_ids ARRAY<INT>,
  PRIMARY KEY (asset_id) NOT ENFORCED
);

INSERT INTO asset_suites
SELECT asset_id, ARRAY_AGG(DISTINCT suite_id)
FROM priced_suites
GROUP BY asset_id;

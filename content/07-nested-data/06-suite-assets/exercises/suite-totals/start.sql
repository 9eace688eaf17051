-- TODO: return suite_id, asset_names and price_range
SELECT * FROM priced_suites;

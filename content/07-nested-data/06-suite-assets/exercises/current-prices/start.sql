WITH newest AS (
  -- TODO: keep only the newest row for each asset of each suite
  SELECT * FROM priced_suites
)
SELECT suite_id, ARRAY_AGG(ROW(asset_name, asset_price_min)) AS prices
FROM newest
GROUP BY suite_id;

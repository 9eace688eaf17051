SELECT
  suite_id,
  ARRAY_AGG(asset_name) AS asset_names,
  ROW(SUM(asset_price_min), SUM(asset_price_max)) AS price_range
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY suite_id, asset_id ORDER BY ts_ltz DESC) AS rn
  FROM priced_suites
)
WHERE rn = 1
GROUP BY suite_id;

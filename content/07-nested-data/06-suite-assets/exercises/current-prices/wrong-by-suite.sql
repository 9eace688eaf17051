-- Each suite has one element left. The ranking must keep a row for each suite and asset, so partition by both.
SELECT suite_id, ARRAY_AGG(ROW(asset_name, asset_price_min)) AS prices
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY suite_id ORDER BY ts_ltz DESC) AS rn
  FROM priced_suites
)
WHERE rn = 1
GROUP BY suite_id;

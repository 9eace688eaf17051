WITH newest AS (
  SELECT suite_id, asset_name, asset_price_min
  FROM (
    SELECT *, ROW_NUMBER() OVER (PARTITION BY suite_id, asset_id ORDER BY ts_ltz DESC) AS rn
    FROM priced_suites
  )
  WHERE rn = 1
)
SELECT suite_id, ARRAY_AGG(ROW(asset_name, asset_price_min)) AS prices
FROM newest
GROUP BY suite_id;

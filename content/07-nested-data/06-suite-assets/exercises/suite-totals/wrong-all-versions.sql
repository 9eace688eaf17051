-- The names are right, but the sums include prices that were replaced. Keep each asset's newest row first.
SELECT suite_id, ARRAY_AGG(DISTINCT asset_name), ROW(SUM(asset_price_min), SUM(asset_price_max))
FROM priced_suites
GROUP BY suite_id;

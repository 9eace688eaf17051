-- A missing price makes no comparison true, so it falls through to `ELSE`. Test for it with `price IS NULL`.
SELECT symbol, CASE WHEN price > 200 THEN 'high' WHEN price > 150 THEN 'medium' ELSE 'low' END
FROM stocks;

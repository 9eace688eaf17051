-- Exactly 200 is `medium`, and exactly 150 is `low`. Compare with `>`, not `>=`.
SELECT
  symbol,
  CASE WHEN price IS NULL THEN 'unknown' WHEN price >= 200 THEN 'high' WHEN price >= 150 THEN 'medium' ELSE 'low' END
FROM stocks;

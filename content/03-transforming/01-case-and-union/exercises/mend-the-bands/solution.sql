SELECT
  symbol,
  CASE
    WHEN price IS NULL THEN 'unknown'
    WHEN price > 200 THEN 'high'
    WHEN price > 150 THEN 'medium'
    ELSE 'low'
  END AS band
FROM stocks;

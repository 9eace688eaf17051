SELECT
  symbol,
  CASE
    WHEN price > 150 THEN 'medium'
    WHEN price > 200 THEN 'high'
    ELSE 'low'
  END AS band
FROM stocks;

SELECT
  symbol,
  CASE
    WHEN price > previous_price THEN 'up'
    WHEN price < previous_price THEN 'down'
    WHEN price = previous_price THEN 'flat'
  END AS direction
FROM stocks;

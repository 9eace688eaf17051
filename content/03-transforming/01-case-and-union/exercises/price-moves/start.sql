SELECT
  symbol,
  CASE
    WHEN price > previous_price THEN 'up'
    -- TODO: add the other branches
  END AS direction
FROM stocks;

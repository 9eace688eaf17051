SELECT symbol, previous_price, price
FROM (
  SELECT symbol, price, LAG(price) OVER (PARTITION BY symbol ORDER BY rowtime) AS previous_price
  FROM StockTicker
)
WHERE price - previous_price >= 5;

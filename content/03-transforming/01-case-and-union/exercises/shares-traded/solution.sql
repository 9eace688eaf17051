SELECT symbol, SUM(shares) AS total_shares
FROM (
  SELECT symbol, shares FROM london_trades
  UNION ALL
  SELECT symbol, shares FROM paris_trades
)
GROUP BY symbol;

-- `UNION` drops trades that look alike, so the totals are too small. Use `UNION ALL`.
SELECT symbol, SUM(shares)
FROM (SELECT symbol, shares FROM london_trades UNION SELECT symbol, shares FROM paris_trades)
GROUP BY symbol;

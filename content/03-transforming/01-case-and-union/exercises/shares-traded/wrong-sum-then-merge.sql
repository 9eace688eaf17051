-- Each exchange is totalled on its own, so a symbol traded on both has two rows. Merge first, and then group.
SELECT symbol, SUM(shares) FROM london_trades GROUP BY symbol
UNION ALL
SELECT symbol, SUM(shares) FROM paris_trades GROUP BY symbol;

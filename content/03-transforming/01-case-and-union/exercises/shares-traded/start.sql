-- TODO: include paris_trades, and total the shares of each symbol
SELECT symbol, shares FROM london_trades;

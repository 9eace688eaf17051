-- TODO: replace this with your query
SELECT symbol, price, rowtime FROM StockTicker;

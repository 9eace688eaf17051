SELECT symbol, CASE CAST(SIGN(price - previous_price) AS INT) WHEN 1 THEN 'up' WHEN -1 THEN 'down' WHEN 0 THEN 'flat' END
FROM stocks;

-- `ELSE` also catches the rows with a missing price. Test for equal prices with a `WHEN` of their own.
SELECT symbol, CASE WHEN price > previous_price THEN 'up' WHEN price < previous_price THEN 'down' ELSE 'flat' END
FROM stocks;

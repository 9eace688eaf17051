-- The runs are right, but the average of an INT is an INT. Cast the price inside AVG.
SELECT *
FROM StockTicker
MATCH_RECOGNIZE (
  PARTITION BY symbol
  ORDER BY rowtime
  MEASURES COUNT(A.price) AS prices, AVG(A.price) AS average
  ONE ROW PER MATCH
  AFTER MATCH SKIP PAST LAST ROW
  PATTERN (A+ B)
  DEFINE A AS A.price < 20
);

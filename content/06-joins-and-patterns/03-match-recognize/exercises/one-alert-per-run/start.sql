SELECT *
FROM StockTicker
MATCH_RECOGNIZE (
  PARTITION BY symbol
  ORDER BY rowtime
  MEASURES
    COUNT(A.price) AS prices,
    AVG(A.price) AS average
  ONE ROW PER MATCH
  AFTER MATCH SKIP TO NEXT ROW
  PATTERN (A+ B)
  DEFINE
    A AS A.price < 20
);

SELECT *
FROM StockTicker
MATCH_RECOGNIZE (
  PARTITION BY symbol
  ORDER BY rowtime
  MEASURES
    A.price AS price_before,
    MIN(B.price) AS lowest,
    C.price AS price_after
  ONE ROW PER MATCH
  AFTER MATCH SKIP TO LAST C
  PATTERN (A B+ C)
  DEFINE
    A AS A.price >= 20,
    B AS B.price < 20,
    C AS C.price >= 20
);

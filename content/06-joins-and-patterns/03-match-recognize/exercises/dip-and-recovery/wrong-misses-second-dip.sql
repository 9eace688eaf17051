-- SKIP PAST LAST ROW uses up the price that ends a dip, so a dip that follows at once is missed. Skip to the last C.
SELECT *
FROM StockTicker
MATCH_RECOGNIZE (
  PARTITION BY symbol
  ORDER BY rowtime
  MEASURES A.price AS price_before, MIN(B.price) AS lowest, C.price AS price_after
  ONE ROW PER MATCH
  AFTER MATCH SKIP PAST LAST ROW
  PATTERN (A B+ C)
  DEFINE A AS A.price >= 20, B AS B.price < 20, C AS C.price >= 20
);

-- SKIP PAST LAST ROW uses up the row that ends a rise, so that row can't start the next one.
SELECT *
FROM StockTicker
MATCH_RECOGNIZE (
  PARTITION BY symbol
  ORDER BY rowtime
  MEASURES A.price AS price_before, B.price AS price_after
  ONE ROW PER MATCH
  AFTER MATCH SKIP PAST LAST ROW
  PATTERN (A B)
  DEFINE
    B AS B.price >= A.price + 5
);

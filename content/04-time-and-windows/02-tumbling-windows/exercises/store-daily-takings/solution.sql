DROP TABLE IF EXISTS daily_takings;
CREATE TABLE daily_takings (
  day_start TIMESTAMP(3),
  payments  BIGINT,
  total     DECIMAL(12, 2)
);

ALTER TABLE daily_spend
MODIFY WATERMARK FOR transaction_ts AS transaction_ts - INTERVAL '5' SECOND;

INSERT INTO daily_takings
SELECT window_start, COUNT(*), SUM(order_amount)
FROM TABLE(
  TUMBLE(TABLE daily_spend, DESCRIPTOR(transaction_ts), INTERVAL '1' DAY)
)
GROUP BY window_start, window_end;

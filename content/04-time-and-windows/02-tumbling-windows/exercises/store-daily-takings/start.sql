DROP TABLE IF EXISTS daily_takings;
CREATE TABLE daily_takings (
  day_start TIMESTAMP(3),
  payments  BIGINT,
  total     DECIMAL(12, 2)
);

-- TODO: set the watermark of daily_spend, then fill the table

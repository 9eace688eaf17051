CREATE TABLE stocks (
  symbol STRING,
  price DOUBLE,
  previous_price DOUBLE
);

CREATE TABLE london_trades (
  symbol STRING,
  shares INT
);

CREATE TABLE paris_trades (
  symbol STRING,
  shares INT
);

CREATE TABLE orders_raw (
  order_id INT,
  quantity INT,
  total_pence INT,
  placed_at TIMESTAMP(3)
) WITH ('scan.startup.mode' = 'earliest-offset');

CREATE TABLE returns_raw (
  order_id INT,
  reasonCode STRING,
  refund_pence INT
);

CREATE TABLE prize_draw (
  ticket INT,
  `member` STRING,
  prize STRING
);

CREATE TABLE stores (
  store_id INT,
  city STRING
);

CREATE TABLE clicks (
  ip_address STRING,
  url STRING,
  click_ts_epoch BIGINT
);

CREATE TABLE readings (
  sensor STRING,
  taken_ms BIGINT
);

CREATE TABLE payments (
  payment_id INT,
  transaction_date STRING,
  settled_date STRING
);

CREATE TABLE event (
  name STRING,
  event_launch_date TIMESTAMP(3)
);

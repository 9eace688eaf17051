CREATE TABLE clicks (
  ip_address STRING,
  url STRING,
  click_ts_raw BIGINT
);

CREATE TABLE tenants (
  tenantId STRING NOT NULL,
  hostname STRING,
  ts TIMESTAMP(3)
);

CREATE TABLE card_payments (
  payment_id STRING,
  customer STRING,
  amount INT,
  attempt INT
);

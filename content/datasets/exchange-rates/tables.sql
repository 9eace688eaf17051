CREATE TABLE orders (order_id STRING, currency STRING, amount DECIMAL(8, 2), shop_id INT);

CREATE TABLE rates (
  currency STRING,
  rate DECIMAL(4, 2),
  PRIMARY KEY (currency) NOT ENFORCED
);

CREATE TABLE shops (
  shop_id INT,
  city STRING,
  PRIMARY KEY (shop_id) NOT ENFORCED
);

CREATE TABLE fee_changes (currency STRING, fee DECIMAL(4, 2));

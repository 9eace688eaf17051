CREATE TABLE src_table (
  order_id STRING NOT NULL,
  user_id INT
);

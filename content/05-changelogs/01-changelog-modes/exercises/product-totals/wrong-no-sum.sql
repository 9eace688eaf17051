-- An upsert replaces a key's value and doesn't add to it. The query still needs `SUM` and `GROUP BY`.
CREATE TABLE product_totals (
  product_id STRING,
  total INT,
  PRIMARY KEY (product_id) NOT ENFORCED
) WITH ('changelog.mode' = 'upsert');

INSERT INTO product_totals SELECT product_id, quantity FROM fruit_orders;

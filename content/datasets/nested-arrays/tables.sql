CREATE TABLE my_table (
  key_col INT,
  nested_data ARRAY<ROW<id INT, name STRING>>
);

CREATE TABLE json_arrays (
  existing_column STRING,
  data STRING
);

CREATE TABLE baskets (
  basket_id STRING,
  items ARRAY<ROW<product STRING, quantity INT, price DECIMAL(6, 2)>>,
  coupons STRING
);

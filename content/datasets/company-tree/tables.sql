CREATE TABLE company_tree (
  id INT,
  group_name STRING,
  item_name STRING,
  item_type STRING NOT NULL
);

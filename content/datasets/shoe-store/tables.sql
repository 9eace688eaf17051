CREATE TABLE shoe_customers (
  id STRING NOT NULL,
  first_name STRING NOT NULL,
  last_name STRING NOT NULL,
  email STRING NOT NULL,
  phone STRING NOT NULL,
  street_address STRING NOT NULL,
  state STRING NOT NULL,
  zip_code STRING NOT NULL,
  country STRING NOT NULL,
  country_code STRING NOT NULL
);

CREATE TABLE shoe_products (
  id STRING NOT NULL,
  brand STRING NOT NULL,
  name STRING NOT NULL,
  sale_price INT NOT NULL,
  rating DOUBLE NOT NULL
);

CREATE TABLE shoe_orders (
  order_id INT NOT NULL,
  product_id STRING NOT NULL,
  customer_id STRING NOT NULL,
  ts TIMESTAMP_LTZ(3) NOT NULL
);

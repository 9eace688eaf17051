CREATE TABLE coffee_orders (
  customer STRING,
  drink STRING,
  price DECIMAL(4, 2)
);

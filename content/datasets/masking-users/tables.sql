CREATE TABLE site_clicks (
  click_id INT,
  url STRING,
  user_agent STRING
);

CREATE TABLE users (
  user_id INT,
  name STRING,
  credit_card STRING
);

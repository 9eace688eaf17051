CREATE TABLE page_clicks (
  click_id STRING,
  user_id INT,
  url STRING,
  user_agent STRING,
  view_time INT
);

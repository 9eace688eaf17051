DROP TABLE IF EXISTS current_pages;

CREATE TABLE current_pages (
  ip_address STRING,
  url STRING,
  click_ts_raw BIGINT,
  PRIMARY KEY (ip_address) NOT ENFORCED
);

INSERT INTO current_pages
SELECT ip_address, url, click_ts_raw
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY ip_address ORDER BY click_ts_raw DESC) AS row_num
  FROM clicks
)
WHERE row_num = 1;

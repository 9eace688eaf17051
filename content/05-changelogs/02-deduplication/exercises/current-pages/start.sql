DROP TABLE IF EXISTS current_pages;

CREATE TABLE current_pages (
  ip_address STRING,
  url STRING,
  click_ts_raw BIGINT,
  PRIMARY KEY (ip_address) NOT ENFORCED
);

INSERT INTO current_pages
-- TODO: don't let an older click overwrite a newer one
SELECT ip_address, url, click_ts_raw
FROM clicks;

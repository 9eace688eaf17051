-- Each `MAX` is worked out on its own, so the address and the time can come from different clicks. Rank whole rows.
CREATE TABLE current_pages (
  ip_address STRING,
  url STRING,
  click_ts_raw BIGINT,
  PRIMARY KEY (ip_address) NOT ENFORCED
);

INSERT INTO current_pages
SELECT ip_address, MAX(url), MAX(click_ts_raw) FROM clicks GROUP BY ip_address;

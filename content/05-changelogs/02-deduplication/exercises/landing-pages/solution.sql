SELECT ip_address, url
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY ip_address ORDER BY click_ts_raw ASC) AS row_num
  FROM clicks
)
WHERE row_num = 1;

SELECT ip_address, url
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY ip_address, url ORDER BY click_ts_raw DESC) AS row_num
  FROM clicks
)
WHERE row_num = 1;

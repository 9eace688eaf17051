-- This keeps the first click to arrive, but clicks can arrive out of order. Sort on `click_ts_raw`.
SELECT ip_address, url
FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY ip_address ORDER BY `$rowtime` ASC) AS row_num FROM clicks)
WHERE row_num = 1;

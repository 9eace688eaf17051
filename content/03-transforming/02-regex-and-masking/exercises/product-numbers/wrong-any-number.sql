-- This takes the first number in any address, such as `/help/2`. Put `/product/` in the pattern.
SELECT click_id, CAST(REGEXP_EXTRACT(url, '(\d+)', 1) AS INT)
FROM site_clicks
WHERE REGEXP(url, '\d+');

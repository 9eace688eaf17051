-- `REGEXP_EXTRACT` gives `NULL` when nothing matches, but the row stays. Filter those rows out.
SELECT click_id, CAST(REGEXP_EXTRACT(url, '/product/(\d+)', 1) AS INT)
FROM site_clicks;

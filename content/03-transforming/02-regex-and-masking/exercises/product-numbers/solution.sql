SELECT click_id, CAST(REGEXP_EXTRACT(url, '/product/(\d+)', 1) AS INT) AS product_id
FROM site_clicks
WHERE REGEXP(url, '/product/\d+');

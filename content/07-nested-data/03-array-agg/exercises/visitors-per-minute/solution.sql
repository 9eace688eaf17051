SELECT window_start, url, ARRAY_AGG(DISTINCT user_id) AS visitors
FROM TABLE(TUMBLE(TABLE page_clicks, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE))
GROUP BY window_start, window_end, url;

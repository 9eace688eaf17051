-- A user who opens a page twice is listed twice. `ARRAY_AGG` keeps repeats unless you add `DISTINCT`.
SELECT window_start, url, ARRAY_AGG(user_id) AS visitors
FROM TABLE(TUMBLE(TABLE page_clicks, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE))
GROUP BY window_start, window_end, url;

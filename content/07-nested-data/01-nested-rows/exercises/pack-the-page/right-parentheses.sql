SELECT click_id, CAST((url, view_time) AS ROW<url STRING, seconds_viewed BIGINT>) AS page
FROM page_clicks;

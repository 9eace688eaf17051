-- The second field holds the user's id. A cast names fields by position, so it can't notice that the wrong column
-- went in.
SELECT click_id, CAST(ROW(url, user_id) AS ROW<url STRING, seconds_viewed BIGINT>) AS page
FROM page_clicks;

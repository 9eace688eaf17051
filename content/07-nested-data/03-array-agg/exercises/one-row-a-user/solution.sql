SELECT user_id, ARRAY_SORT(ARRAY_AGG(DISTINCT user_agent)) AS browsers
FROM page_clicks
GROUP BY user_id;

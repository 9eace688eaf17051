SELECT user_id, ARRAY_AGG(user_agent) AS browsers
FROM page_clicks
GROUP BY user_id, user_agent;

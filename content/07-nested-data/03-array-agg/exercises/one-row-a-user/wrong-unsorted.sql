-- The right browsers are there, in the order in which they arrived. Wrap the array in `ARRAY_SORT`.
SELECT user_id, ARRAY_AGG(DISTINCT user_agent) AS browsers
FROM page_clicks
GROUP BY user_id;

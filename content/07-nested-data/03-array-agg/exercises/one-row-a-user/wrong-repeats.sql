-- Every click adds an element. Use `DISTINCT` to list each browser once.
SELECT user_id, ARRAY_SORT(ARRAY_AGG(user_agent)) AS browsers
FROM page_clicks
GROUP BY user_id;

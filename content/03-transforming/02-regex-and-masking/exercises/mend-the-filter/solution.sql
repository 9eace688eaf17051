SELECT click_id
FROM site_clicks
WHERE NOT REGEXP(user_agent, 'Opera/') OR user_agent IS NULL;

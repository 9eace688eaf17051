SELECT click_id
FROM site_clicks
WHERE NOT REGEX(user_agent, 'Opera');

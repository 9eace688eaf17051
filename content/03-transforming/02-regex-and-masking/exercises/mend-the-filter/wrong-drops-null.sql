-- The test gives `NULL` for a click with no agent, and `WHERE` drops it. Add `OR user_agent IS NULL`.
SELECT click_id FROM site_clicks WHERE NOT REGEXP(user_agent, 'Opera/');

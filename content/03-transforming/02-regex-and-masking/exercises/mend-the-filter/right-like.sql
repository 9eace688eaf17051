SELECT click_id FROM site_clicks WHERE COALESCE(user_agent, '') NOT LIKE '%Opera/%';

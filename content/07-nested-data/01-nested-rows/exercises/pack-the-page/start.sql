-- TODO: return click_id and the row page
SELECT * FROM page_clicks;

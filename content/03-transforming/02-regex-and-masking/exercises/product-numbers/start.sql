-- TODO: return click_id and the product's number
SELECT click_id, url
FROM site_clicks;

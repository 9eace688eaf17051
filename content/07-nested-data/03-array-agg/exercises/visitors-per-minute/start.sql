SELECT
  window_start,
  url
  -- TODO: add visitors
FROM TABLE(TUMBLE(TABLE page_clicks, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE))
GROUP BY window_start, window_end, url;

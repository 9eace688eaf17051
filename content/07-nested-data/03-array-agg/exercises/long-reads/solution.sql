SELECT
  window_start,
  ARRAY_AGG(CAST(ROW(url, view_time) AS ROW<url STRING, view_time INT>)) AS long_reads
FROM TABLE(TUMBLE(TABLE page_clicks, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE))
WHERE view_time >= 30
GROUP BY window_start, window_end;

-- A view of exactly 30 seconds is missing. "30 or more" is `>=`.
SELECT window_start, ARRAY_AGG(ROW(url, view_time)) AS long_reads
FROM TABLE(TUMBLE(TABLE page_clicks, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE))
WHERE view_time > 30
GROUP BY window_start, window_end;

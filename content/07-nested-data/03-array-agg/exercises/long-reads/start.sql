-- TODO: return window_start and long_reads
SELECT * FROM page_clicks;

-- TODO: replace this with your query
SELECT order_id, $rowtime, CURRENT_WATERMARK($rowtime) FROM orders;

-- These are all the late orders, but one whose window is still open is counted. Compare window_time with the watermark.
SELECT order_id, window_start
FROM TABLE(
  TUMBLE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE)
)
WHERE $rowtime <= CURRENT_WATERMARK($rowtime);

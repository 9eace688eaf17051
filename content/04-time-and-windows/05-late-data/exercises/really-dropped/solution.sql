SELECT order_id, window_start
FROM TABLE(
  TUMBLE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE)
)
WHERE window_time <= CURRENT_WATERMARK($rowtime);

-- A tumbling window gives each minute's own sales. Keep CUMULATE, and lengthen its maximum.
SELECT window_end, SUM(price) AS sales
FROM TABLE(
  TUMBLE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE)
)
GROUP BY window_start, window_end;

-- CUMULATE starts afresh every two minutes, so half of these windows cover only one minute. Use HOP.
SELECT window_end, MAX(price) AS highest
FROM TABLE(
  CUMULATE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE, INTERVAL '2' MINUTES)
)
GROUP BY window_start, window_end;

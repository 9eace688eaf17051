SELECT window_start, window_end -- Add the two counts.
FROM TABLE(
  TUMBLE(TABLE events, DESCRIPTOR($rowtime), INTERVAL '10' MINUTES)
)
GROUP BY window_start, window_end;

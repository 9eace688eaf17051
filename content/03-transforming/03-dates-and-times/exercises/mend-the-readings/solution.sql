SELECT sensor, TO_TIMESTAMP_LTZ(taken_ms, 3) AS taken_at
FROM readings;

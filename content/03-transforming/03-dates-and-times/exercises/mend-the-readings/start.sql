SELECT sensor, TO_TIMESTAMP(FROM_UNIXTIME(taken_ms)) AS taken_at
FROM readings;

-- Dividing by 1000 finds the right second, but loses the milliseconds. Use `TO_TIMESTAMP_LTZ` with precision 3.
SELECT sensor, TO_TIMESTAMP(FROM_UNIXTIME(taken_ms / 1000)) FROM readings;

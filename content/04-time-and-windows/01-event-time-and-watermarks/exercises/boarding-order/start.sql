-- TODO: look at the two times first, then write your answer
SELECT seat, scanned_at, $rowtime FROM gate_scans;

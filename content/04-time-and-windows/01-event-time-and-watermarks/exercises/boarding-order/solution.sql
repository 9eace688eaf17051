ALTER TABLE gate_scans
MODIFY WATERMARK FOR scanned_at AS scanned_at - INTERVAL '10' SECOND;

SELECT seat, scanned_at
FROM gate_scans
ORDER BY scanned_at;

-- $rowtime is the time of the upload, so this is the order of arrival. Move the watermark to scanned_at, and sort on that.
SELECT seat, scanned_at
FROM gate_scans
ORDER BY $rowtime;

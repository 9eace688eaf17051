ALTER TABLE bag_scans
MODIFY WATERMARK FOR $rowtime AS $rowtime - INTERVAL '15' SECOND;

SELECT bag_id, $rowtime
FROM bag_scans
ORDER BY $rowtime;

-- TODO: change the table's watermark here

SELECT bag_id, $rowtime
FROM bag_scans
ORDER BY $rowtime;

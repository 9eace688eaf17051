-- The columns are right, but the rows are in order of arrival. A watermark sorts nothing until you add ORDER BY.
SELECT flight_id, status, $rowtime
FROM Aircrafts;

SELECT 'flight_id', 'status', $rowtime
FROM Aircrafts;

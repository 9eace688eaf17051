CREATE TABLE Aircrafts (flight_id STRING, aircraft_id STRING, status STRING);

CREATE TABLE bag_scans (bag_id STRING, belt STRING);

CREATE TABLE gate_scans (seat STRING, scanned_at TIMESTAMP(3));

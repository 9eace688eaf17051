CREATE TABLE all_flights (
  `time` INT NOT NULL,
  states ARRAY<ARRAY<STRING>> NOT NULL
);

DROP TABLE IF EXISTS all_lockers;

CREATE TABLE all_lockers (locker_no INT) WITH (
  'connector' = 'datagen',
  'fields.locker_no.kind' = 'sequence',
  'fields.locker_no.start' = '1',
  'fields.locker_no.end' = '10'
);

-- EXCEPT keeps the rows of the first query that the second lacks.
SELECT locker_no FROM all_lockers
EXCEPT
SELECT locker_no FROM lockers;

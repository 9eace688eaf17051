DROP TABLE IF EXISTS all_lockers;

CREATE TABLE all_lockers (locker_no INT) WITH (
  'connector' = 'datagen',
  -- TODO: replace this option with ones that count from 1 to 10
  'number-of-rows' = '10'
);

-- EXCEPT keeps the rows of the first query that the second lacks.
SELECT locker_no FROM all_lockers
EXCEPT
SELECT locker_no FROM lockers;

CREATE TABLE lockers (
  locker_no INT NOT NULL,
  emp_id INT
);

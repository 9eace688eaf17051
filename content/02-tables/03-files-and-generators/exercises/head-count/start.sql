DROP TABLE IF EXISTS staff;

-- Define staff on the file, then count the people in each department.

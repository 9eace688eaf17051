DROP TABLE IF EXISTS staff;

-- TODO: define staff on the file, then count the people in each department

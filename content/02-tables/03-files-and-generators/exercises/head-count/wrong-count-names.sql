-- Two people can share a name. Count the distinct ids.
DROP TABLE IF EXISTS staff;

CREATE TABLE staff (
  emp_id INT,
  name STRING,
  dept_id INT
) WITH (
  'connector' = 'filesystem',
  'path' = '/employees.csv',
  'format' = 'csv'
);

SELECT dept_id, COUNT(DISTINCT name) AS people
FROM staff
GROUP BY dept_id;

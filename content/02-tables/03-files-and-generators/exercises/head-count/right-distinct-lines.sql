CREATE TABLE staff (id INT, name STRING, dept_id INT) WITH (
  'connector' = 'filesystem',
  'path' = '/employees.csv',
  'format' = 'csv'
);

SELECT dept_id, COUNT(*) AS people
FROM (SELECT DISTINCT * FROM staff)
GROUP BY dept_id;

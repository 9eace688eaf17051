-- Ignoring the errors hides the fault: no line can be parsed, so no budget is read. Tell the format
-- that the delimiter is a semicolon.
DROP TABLE IF EXISTS budgets;

CREATE TABLE budgets (
  dept_id INT,
  dept_name STRING,
  budget INT
) WITH (
  'connector' = 'filesystem',
  'path' = '/budgets.csv',
  'format' = 'csv',
  'csv.ignore-parse-errors' = 'true'
);

SELECT dept_name, budget FROM budgets WHERE budget >= 100000;

DROP TABLE IF EXISTS budgets;

CREATE TABLE budgets (
  dept_id INT,
  dept_name STRING,
  budget INT
) WITH (
  'connector' = 'filesystem',
  'path' = '/budgets.csv',
  'format' = 'csv',
  'csv.field-delimiter' = ';'
);

SELECT dept_name, budget FROM budgets WHERE budget >= 100000;

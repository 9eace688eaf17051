CREATE TABLE task (
  task_id INT,
  object_state STRING
);

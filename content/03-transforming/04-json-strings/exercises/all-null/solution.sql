SELECT
  task_id,
  JSON_VALUE(object_state, '$.dueDate') AS due_date,
  JSON_QUERY(object_state, '$.tags') AS tags
FROM task;

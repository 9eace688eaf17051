SELECT
  task_id,
  JSON_QUERY(object_state, '$.duedate') AS due_date,
  JSON_VALUE(object_state, '$.tags') AS tags
FROM task;

-- The functions are right now, but paths are case-sensitive. The field is `dueDate`, with a capital D.
SELECT task_id, JSON_VALUE(object_state, '$.duedate'), JSON_QUERY(object_state, '$.tags') FROM task;

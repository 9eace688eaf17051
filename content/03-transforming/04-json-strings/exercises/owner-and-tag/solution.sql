SELECT
  task_id,
  JSON_VALUE(object_state, '$.owner.team') AS team,
  JSON_VALUE(object_state, '$.tags[0]') AS first_tag
FROM task
WHERE object_state IS JSON;

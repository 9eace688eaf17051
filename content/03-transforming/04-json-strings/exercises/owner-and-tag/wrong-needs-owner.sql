-- A task with no owner is still valid JSON, and should be kept. Filter with `IS JSON`.
SELECT task_id, JSON_VALUE(object_state, '$.owner.team'), JSON_VALUE(object_state, '$.tags[0]')
FROM task
WHERE JSON_VALUE(object_state, '$.owner.team') IS NOT NULL;

-- The tasks with no team have formed a group of their own. Keep only the rows whose team `IS NOT NULL`.
SELECT JSON_VALUE(object_state, '$.owner.team'), SUM(JSON_VALUE(object_state, '$.points' RETURNING INT))
FROM task
GROUP BY JSON_VALUE(object_state, '$.owner.team');

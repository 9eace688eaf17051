SELECT JSON_VALUE(object_state, '$.owner.team'), SUM(CAST(JSON_VALUE(object_state, '$.points') AS INT))
FROM task
WHERE JSON_EXISTS(object_state, '$.owner.team')
GROUP BY JSON_VALUE(object_state, '$.owner.team');

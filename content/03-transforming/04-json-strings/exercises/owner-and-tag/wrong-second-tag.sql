-- JSON paths count from 0, so `[1]` is the second tag.
SELECT task_id, JSON_VALUE(object_state, '$.owner.team'), JSON_VALUE(object_state, '$.tags[1]')
FROM task
WHERE object_state IS JSON;

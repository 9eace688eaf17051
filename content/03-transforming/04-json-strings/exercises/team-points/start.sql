-- TODO: return each team and its total points
SELECT task_id, object_state
FROM task;

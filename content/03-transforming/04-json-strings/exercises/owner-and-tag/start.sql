-- TODO: add the team and the first tag, and leave out broken documents
SELECT task_id
FROM task;

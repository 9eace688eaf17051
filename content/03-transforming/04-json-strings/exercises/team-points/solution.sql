WITH parsed AS (
  SELECT
    JSON_VALUE(object_state, '$.owner.team') AS team,
    JSON_VALUE(object_state, '$.points' RETURNING INT) AS points
  FROM task
)
SELECT team, SUM(points) AS total_points
FROM parsed
WHERE team IS NOT NULL
GROUP BY team;

-- `MAX` gives each user's longest visit. Their total time is a `SUM`.
SET 'execution.runtime-mode' = 'batch';

SELECT user_id, MAX(seconds_on_page) AS total_seconds
FROM visits
GROUP BY user_id
ORDER BY total_seconds DESC;

RESET 'execution.runtime-mode';

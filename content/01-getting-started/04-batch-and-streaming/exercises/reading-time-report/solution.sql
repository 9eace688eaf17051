SET 'execution.runtime-mode' = 'batch';

SELECT user_id, SUM(seconds_on_page) AS total_seconds
FROM visits
GROUP BY user_id
ORDER BY total_seconds DESC;

RESET 'execution.runtime-mode';

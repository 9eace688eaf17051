SET 'execution.runtime-mode' = 'batch';

SELECT url, COUNT(*) AS view_count
FROM visits
GROUP BY url;

RESET 'execution.runtime-mode';

SET 'execution.runtime-mode' = 'batch';

SELECT url, COUNT(*) AS views
FROM visits
GROUP BY url;

RESET 'execution.runtime-mode';

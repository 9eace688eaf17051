-- TODO: choose the mode in which each count is sent once

SELECT url, COUNT(*) AS views
FROM visits
GROUP BY url;

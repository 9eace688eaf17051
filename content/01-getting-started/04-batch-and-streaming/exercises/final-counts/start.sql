-- TODO: choose the mode in which each count is sent once

SELECT url, COUNT(*) AS view_count
FROM visits
GROUP BY url;

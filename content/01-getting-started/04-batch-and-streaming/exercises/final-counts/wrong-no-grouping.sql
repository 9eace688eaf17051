-- Without `GROUP BY` there are no updates, but no counts either. Keep the query, and change the mode.
SELECT url, 1 AS view_count
FROM visits;

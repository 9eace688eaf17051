-- In streaming mode, `ORDER BY … LIMIT` chooses which rows are in the result, but not their positions. Only batch mode
-- sends them in order.
SELECT user_id, SUM(seconds_on_page) AS total_seconds
FROM visits
GROUP BY user_id
ORDER BY total_seconds DESC
LIMIT 100;

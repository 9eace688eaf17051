-- TODO: total each user's seconds, and sort the totals
SELECT * FROM visits;

# Visits made with Chrome
SELECT COUNT(*) AS count
FROM visits
WHERE browser = 'chrome';

-- Only each basket's first coupon is counted. Turn the text into an array and unnest it to reach them all.
SELECT JSON_VALUE(coupons, '$[0]') AS coupon, COUNT(*) AS uses
FROM baskets
GROUP BY JSON_VALUE(coupons, '$[0]');

SELECT c.coupon, COUNT(*) AS uses
FROM baskets AS b, UNNEST(JSON_QUERY(b.coupons, '$' RETURNING ARRAY<STRING>)) AS c (coupon)
GROUP BY c.coupon;

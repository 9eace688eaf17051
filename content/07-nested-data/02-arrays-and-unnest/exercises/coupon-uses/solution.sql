WITH parsed AS (
  SELECT JSON_QUERY(coupons, '$' RETURNING ARRAY<STRING>) AS codes
  FROM baskets
)
SELECT c.coupon, COUNT(*) AS uses
FROM parsed AS p
CROSS JOIN UNNEST(p.codes) AS c (coupon)
GROUP BY c.coupon;

-- TODO: return coupon and uses
SELECT * FROM baskets;

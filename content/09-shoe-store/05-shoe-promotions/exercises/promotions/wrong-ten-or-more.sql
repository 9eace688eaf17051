-- Bruno has had his free pair, and still has the offer. It holds only while the count is a multiple of
-- ten: test `MOD(COUNT(*), 10) = 0`.
DROP TABLE IF EXISTS shoe_promotions;

CREATE TABLE shoe_promotions (
  email STRING,
  promotion_name STRING,
  PRIMARY KEY (email, promotion_name) NOT ENFORCED
);

EXECUTE STATEMENT SET
BEGIN
  INSERT INTO shoe_promotions
  SELECT email, 'next_free'
  FROM shoe_order_customer_product
  WHERE brand = 'Jones-Stokes'
  GROUP BY email
  HAVING COUNT(*) >= 10;

  INSERT INTO shoe_promotions
  SELECT email, 'bundle_offer'
  FROM shoe_order_customer_product
  WHERE brand IN ('Braun-Bruen', 'Will Inc')
  GROUP BY email
  HAVING COUNT(DISTINCT brand) = 2 AND COUNT(*) > 10;

  INSERT INTO shoe_promotions
  SELECT email, 'better_experience'
  FROM shoe_order_customer_product
  MATCH_RECOGNIZE (
    PARTITION BY email
    ORDER BY $rowtime
    MEASURES a.rating AS rating1, b.rating AS rating2, c.rating AS rating3
    AFTER MATCH SKIP TO NEXT ROW
    PATTERN (a b c)
    DEFINE
      a AS a.rating > 4,
      b AS b.rating > 4,
      c AS c.rating > 0 AND c.rating < 2
  );
END;

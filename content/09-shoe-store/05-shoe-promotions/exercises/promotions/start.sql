DROP TABLE IF EXISTS shoe_promotions;

CREATE TABLE shoe_promotions (
  email STRING,
  promotion_name STRING,
  PRIMARY KEY (email) NOT ENFORCED -- TODO: is this key enough?
);

EXECUTE STATEMENT SET
BEGIN
  -- TODO: insert 'next_free'

  -- TODO: insert 'bundle_offer'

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

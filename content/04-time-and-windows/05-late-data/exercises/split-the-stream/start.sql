DROP TABLE IF EXISTS takings;
CREATE TABLE takings (window_start TIMESTAMP(3), total DOUBLE);

DROP TABLE IF EXISTS stragglers;
-- TODO: create stragglers here

EXECUTE STATEMENT SET
BEGIN
  INSERT INTO takings
  SELECT window_start, SUM(price)
  FROM TABLE(TUMBLE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE))
  GROUP BY window_start, window_end;

  -- TODO: add the second insert here
END;

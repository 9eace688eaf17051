-- A row whose time equals the watermark is late too. Compare with <=.
CREATE TABLE takings (window_start TIMESTAMP(3), total DOUBLE);
CREATE TABLE stragglers LIKE orders (EXCLUDING OPTIONS);

EXECUTE STATEMENT SET
BEGIN
  INSERT INTO takings
  SELECT window_start, SUM(price)
  FROM TABLE(TUMBLE(TABLE orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE))
  GROUP BY window_start, window_end;

  INSERT INTO stragglers
  SELECT * FROM orders
  WHERE $rowtime < CURRENT_WATERMARK($rowtime);
END;

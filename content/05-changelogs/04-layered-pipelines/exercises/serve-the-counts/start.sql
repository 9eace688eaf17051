DROP TABLE IF EXISTS customers_by_country;

-- TODO: add the key and the cleanup policy
CREATE TABLE customers_by_country (
  country STRING,
  customers BIGINT
);

INSERT INTO customers_by_country
SELECT UPPER(TRIM(country)), COUNT(*)
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY customer_id ORDER BY change_no DESC) AS row_num
  FROM customers_raw
)
WHERE row_num = 1 AND op <> 'DELETE'
GROUP BY UPPER(TRIM(country));

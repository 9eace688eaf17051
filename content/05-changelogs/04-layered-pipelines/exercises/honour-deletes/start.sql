DROP TABLE IF EXISTS live_customers;

CREATE TABLE live_customers (PRIMARY KEY (customer_id) NOT ENFORCED)
AS SELECT customer_id, name
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY customer_id ORDER BY change_no DESC) AS row_num
  FROM customers_raw
  WHERE op <> 'DELETE'
)
WHERE row_num = 1;

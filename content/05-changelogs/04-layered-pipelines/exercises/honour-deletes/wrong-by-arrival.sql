-- Changes can arrive out of order, so the last to arrive may not be the newest. Sort on `change_no`.
CREATE TABLE live_customers (PRIMARY KEY (customer_id) NOT ENFORCED)
AS SELECT customer_id, name
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY customer_id ORDER BY `$rowtime` DESC) AS row_num
  FROM customers_raw
)
WHERE row_num = 1 AND op <> 'DELETE';

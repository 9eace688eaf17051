CREATE TABLE open_by_product WITH ('changelog.mode' = 'retract') AS
SELECT product_id, COUNT(*) AS order_count
FROM open_orders
GROUP BY product_id;

-- TODO: replace this with your query
SELECT order_id, price, $rowtime FROM orders;

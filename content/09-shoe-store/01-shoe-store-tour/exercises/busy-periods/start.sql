-- TODO: count the orders in 10-minute windows that start every 5 minutes
SELECT order_id, $rowtime FROM shoe_orders;

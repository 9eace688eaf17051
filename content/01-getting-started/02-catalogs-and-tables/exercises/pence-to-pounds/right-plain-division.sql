SELECT order_id, total_pence / 100.0 FROM orders_raw;

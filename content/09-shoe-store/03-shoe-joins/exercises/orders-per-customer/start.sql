-- TODO: fetch the customer, and count their orders
SELECT o.customer_id FROM shoe_orders AS o;

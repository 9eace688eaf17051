DROP TABLE IF EXISTS `big-orders`;

-- Create the table, then fill it from shop_orders.

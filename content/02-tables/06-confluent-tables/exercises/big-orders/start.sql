DROP TABLE IF EXISTS `big-orders`;

-- TODO: create the table, then fill it from shop_orders

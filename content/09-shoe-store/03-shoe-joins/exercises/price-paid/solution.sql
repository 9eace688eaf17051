SELECT o.order_id, p.sale_price
FROM shoe_orders AS o
JOIN shoe_products_keyed FOR SYSTEM_TIME AS OF o.`$rowtime` AS p
  ON o.product_id = p.product_id
WHERE p.`model` = 'Summit Hiker 520';

-- Each order appears once for every record of the shoe, at both prices. The raw table has no versions
-- to choose from. Join `shoe_products_keyed` as of the time of the order.
SELECT o.order_id, p.sale_price
FROM shoe_orders AS o
JOIN shoe_products AS p
  ON o.product_id = p.id
WHERE p.name = 'Summit Hiker 520';

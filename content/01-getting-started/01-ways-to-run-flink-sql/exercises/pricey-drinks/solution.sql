SELECT customer, drink
FROM coffee_orders
WHERE price > 3;

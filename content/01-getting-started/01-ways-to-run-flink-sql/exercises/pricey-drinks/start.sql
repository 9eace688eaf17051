-- TODO: keep only the orders that cost more than 3
SELECT customer, drink
FROM coffee_orders;

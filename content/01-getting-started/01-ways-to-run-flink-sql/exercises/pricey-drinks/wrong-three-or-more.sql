-- `>=` also keeps a drink that costs exactly 3. "More than" is `>`.
SELECT customer, drink
FROM coffee_orders
WHERE price >= 3;

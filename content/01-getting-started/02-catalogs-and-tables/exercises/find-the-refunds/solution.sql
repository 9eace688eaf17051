SELECT order_id, refund_pence
FROM returns_raw
WHERE reasonCode = 'damaged';

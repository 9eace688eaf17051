-- That is the right table, but these are all its refunds. Keep those whose reason is `'damaged'`.
SELECT order_id, refund_pence
FROM returns_raw;

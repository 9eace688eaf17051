SELECT order_id, price
FROM orders
WHERE ($rowtime <= CURRENT_WATERMARK($rowtime)) IS NOT TRUE;

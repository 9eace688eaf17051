SELECT order_id, price
FROM orders
WHERE CURRENT_WATERMARK($rowtime) IS NULL
   OR $rowtime > CURRENT_WATERMARK($rowtime);

SELECT
  payment_id,
  TIMESTAMPDIFF(
    HOUR,
    TO_TIMESTAMP(transaction_date),
    TO_TIMESTAMP(settled_date, 'dd/MM/yyyy HH:mm')
  ) AS hours_to_settle
FROM payments;

SELECT
  payment_id,
  TIMESTAMPDIFF(
    HOUR,
    TO_TIMESTAMP(transaction_date),
    TO_TIMESTAMP(settled_date) -- TODO: say how this text is laid out
  ) AS hours_to_settle
FROM payments;

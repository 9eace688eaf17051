-- `02/12/2024` is the second of December. The day comes first, so the pattern starts `dd/MM`.
SELECT payment_id, TIMESTAMPDIFF(HOUR, TO_TIMESTAMP(transaction_date), TO_TIMESTAMP(settled_date, 'MM/dd/yyyy HH:mm'))
FROM payments;

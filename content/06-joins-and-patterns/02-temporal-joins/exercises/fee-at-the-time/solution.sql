DROP VIEW IF EXISTS fees;
CREATE VIEW fees AS
SELECT currency, fee, changed_at
FROM (
  SELECT currency, fee, $rowtime AS changed_at,
         ROW_NUMBER() OVER (PARTITION BY currency ORDER BY $rowtime DESC) AS row_num
  FROM fee_changes
)
WHERE row_num = 1;

SELECT o.order_id, f.fee
FROM orders AS o
JOIN fees FOR SYSTEM_TIME AS OF o.`$rowtime` AS f
  ON o.currency = f.currency;

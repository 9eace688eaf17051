SELECT
  JSON_VALUE(p.data, '$.personId') AS member_id,
  JSON_VALUE(p.beforeData, '$.address.postal_code') AS old_zip,
  JSON_VALUE(p.data, '$.address.postal_code') AS new_zip
FROM person_mdm AS p
WHERE p.headers.op = 'UPDATE'
  AND JSON_VALUE(p.beforeData, '$.address.postal_code') <> JSON_VALUE(p.data, '$.address.postal_code');

SELECT
  JSON_VALUE(p.data, '$.member_id') AS member_id,
  JSON_VALUE(p.beforeData, '$.address.zip') AS old_zip,
  JSON_VALUE(p.data, '$.address.zip') AS new_zip
FROM person_mdm AS p
WHERE p.headers.op = 'UPDATE'
  AND JSON_VALUE(p.beforeData, '$.address.zip') <> JSON_VALUE(p.data, '$.address.zip');

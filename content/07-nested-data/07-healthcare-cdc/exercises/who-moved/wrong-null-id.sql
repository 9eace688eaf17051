-- The zip codes are right, but the id is NULL. The payload has no `personId`; its key is `member_id`.
SELECT
  JSON_VALUE(p.data, '$.personId'),
  JSON_VALUE(p.beforeData, '$.address.zip'),
  JSON_VALUE(p.data, '$.address.zip')
FROM person_mdm AS p
WHERE p.headers.op = 'UPDATE'
  AND JSON_VALUE(p.beforeData, '$.address.zip') <> JSON_VALUE(p.data, '$.address.zip');

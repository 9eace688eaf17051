DROP TABLE IF EXISTS current_members;

CREATE TABLE current_members (
  member_id STRING PRIMARY KEY NOT ENFORCED,
  home ROW<city STRING, zip STRING>
);

-- TODO: make a DELETE remove the member
INSERT INTO current_members
SELECT member_id, ROW(JSON_VALUE(data, '$.address.city'), JSON_VALUE(data, '$.address.zip'))
FROM (
  SELECT p.systemOfRecord.entityKey AS member_id, p.headers.op, p.data
  FROM person_mdm AS p
)
WHERE op <> 'DELETE';

-- This reads only the first change of each record. Unnest both arrays to reach them all.
SELECT JSON_VALUE(p.afterData, '$.providerId'), p.changeSet[1].name, p.changeSet[1].changes[1].action
FROM provider_master AS p
WHERE p.headers.op <> 'DELETE' AND p.changeSet IS NOT NULL;

SELECT JSON_VALUE(p.afterData, '$.providerId') AS provider_id, s.name, c.action
FROM provider_master AS p
CROSS JOIN UNNEST(p.changeSet) AS s (name, changes)
CROSS JOIN UNNEST(s.changes) AS c (action, recordKeys, srcPublishRef)
WHERE p.headers.op <> 'DELETE';

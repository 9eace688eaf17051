-- `MIN` picks the host that comes first in the alphabet, not first in time. Rank whole rows by `$rowtime`.
SELECT tenantId, MIN(hostname) FROM tenants GROUP BY tenantId;

-- `DESC` gives the number 1 to the latest record. The first needs `ASC`.
SELECT tenantId, hostname
FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY tenantId ORDER BY `$rowtime` DESC) AS row_num FROM tenants)
WHERE row_num = 1;

SELECT tenantId, hostname
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY tenantId, hostname ORDER BY `$rowtime` DESC) AS row_num
  FROM tenants
)
WHERE row_num = 1;

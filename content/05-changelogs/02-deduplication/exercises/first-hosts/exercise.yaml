title: Where did each tenant start?
kind: query
style: repair
task: Return each `tenantId` in `tenants` and the first `hostname` that it had, going by `$rowtime`. The result must
  be append-only. This attempt has the wrong key and the wrong winner.
hints:
  - What should there be one row of? And which end of the order gets the number 1?
  - Partition by `tenantId` alone, and sort in ascending order.
discussion: A column in `PARTITION BY` makes rows count as different, so only the key belongs there. The other columns
  come along with the winning row. `GROUP BY` with `MIN(hostname)` is no substitute, because it picks the first host
  in the alphabet, not the first in time.
hidden: In the hidden data, a tenant moves away and then returns to its first host.
starter:
  fails: rows
check:
  appendOnly: true

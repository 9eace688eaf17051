title: Make the keys agree
kind: pipeline
style: repair
task: '`device_sites` should hold one row for each `device_id`, with the `site` where it was last seen, in 2 buckets. Mend
  the definition.'
hints:
- If a device moves to another site, which partition would its new record go to?
- In upsert mode the bucket key is the primary key. Change the one that doesn't identify a row.
discussion: Routed by `site`, the old and new records of a device that moved could lie in different partitions, and a reader
  could meet them in either order. `DISTRIBUTED INTO 2 BUCKETS` works too, since the primary key is the default bucket key.
hidden: In the hidden data, a device moves from one site to another.
starter:
  fails: error
  message: must be the PRIMARY KEY columns
tables:
- name: device_sites
  key:
  - device_id
  mode: upsert
  buckets: 2

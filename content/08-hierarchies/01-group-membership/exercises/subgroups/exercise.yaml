title: One subgroup too many
kind: query
style: repair
task: For each group that has subgroups, this query should return `group_name` and `subgroups`, the number of groups
  directly inside it. The count for `company` is too high. Repair it.
hints:
  - List the `GROUP` edges of `company`. Do they all lead somewhere?
  - The root's own row has a `NULL` item. Filter it out, or count a column instead of rows.
discussion: The row that announces the root is not a real edge. `COUNT(item_name)` would skip its `NULL` too, although
  a root with no subgroups would then get a row with 0. Remember this row whenever you count or gather `GROUP` edges.
hidden: The hidden tree has a root with another name.
starter:
  fails: rows

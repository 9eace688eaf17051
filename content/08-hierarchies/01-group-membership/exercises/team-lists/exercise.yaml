title: A list for each team
kind: query
style: complete
task: For each group of `company_tree` that has people of its own, return `group_name` and `persons`, an array that
  names each of them once.
hints:
  - Which edges lead to people? What should happen if an edge is sent twice?
  - Filter on `item_type = 'PERSON'`, and gather `item_name` with `ARRAY_AGG(DISTINCT …)`.
discussion: This is the lesson's last query with the two names swapped. An edge has no preferred direction, so you can
  group on either end. The filter keeps subgroups out of the lists.
hidden: The hidden data records one membership twice.
starter:
  fails: columns
check:
  bags:
    - 2

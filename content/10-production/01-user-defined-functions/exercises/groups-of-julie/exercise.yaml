title: All of Julie's groups
kind: query
style: complete
task: >-
  Return each group that contains Julie, directly or through other groups, and the number of hops from that group
  down to her.
hints:
  - In the function's output, is Julie an `ancestor` or a `descendant`?
  - >-
    Fill the array with `ROW(group_name, item_name)` for every link, and filter the function's output, not its
    input.
discussion: >-
  The function needs every link to find the routes, so the filter comes after it. The same query works for a tree of
  any depth, which no fixed number of joins does. Where there are two routes, `hops` is the shorter.
hidden: The hidden tree is six levels deep, and has a cycle.
starter: { fails: rows }

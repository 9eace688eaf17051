title: The missing basket
kind: query
style: repair
task: This query should return every basket's `basket_id` and `units`, the sum of its quantities, with 0 for a basket
  that has no items. One basket is missing. Repair it.
hints:
  - What does `CROSS JOIN UNNEST` do with `b3`?
  - Use `LEFT JOIN … ON TRUE`. The sum of nothing but `NULL` is `NULL`, so you need `COALESCE` too.
discussion: The left join gives an empty basket one row, with `NULL` in each of the item's columns. `COALESCE` turns
  that into 0. Take care when you count after a left join, because `COUNT(*)` counts the padded row and
  `COUNT(i.product)` doesn't.
hidden: In one hidden basket, `items` is `NULL` rather than empty.
starter:
  fails: rows

title: One row for each line
kind: query
style: complete
task: For every element of `items` in `baskets`, return `basket_id`, `product` and `line_total`, which is the quantity
  times the price.
hints:
  - The starter reads only the first element. What gives every element a row?
  - Add `CROSS JOIN UNNEST(b.items) AS i (product, quantity, price)`, and select from `i`.
discussion: After `UNNEST` the fields are ordinary columns, ready for arithmetic, `WHERE` or `GROUP BY`. The empty
  basket has no lines, so it rightly has no row. A comma in place of `CROSS JOIN` means the same.
hidden: One hidden basket lists the same item twice, and both lines count.
starter:
  fails: rows

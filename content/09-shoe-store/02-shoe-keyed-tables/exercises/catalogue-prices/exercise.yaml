title: One pair of everything
kind: query
style: repair
task: >-
  For each `brand`, return the number of models and what one pair of each would cost at today's prices, in cents. This
  query counts a shoe once for each time it was saved.
hints:
  - "`DISTINCT` can mend the count. Can it mend the sum, when a shoe has had two prices?"
  - Read `shoe_products_keyed`, which has one row for each product.
discussion: >-
  On the keyed table a new price withdraws the old one from the sum, so plain `COUNT(*)` and `SUM` are right.
  `SUM(DISTINCT …)` on the raw table adds both prices of a reduced shoe, and would drop one of two shoes that cost the same.
hidden: In the hidden data one price falls and another rises.
needs: [shoe-keyed-tables/products-keyed]
starter: { fails: rows }

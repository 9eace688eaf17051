title: Don't miss Greta
kind: query
style: complete
task: >-
  Widen the pattern: between the two good shoes and the poor one, allow any number of middling ones, rated from 2 to 4
  inclusive. Return the `email` and the poor shoe's `order_id`.
hints:
  - A pattern allows only the rows that it names. What would you call the rows in between?
  - Add a variable with the quantifier `*` between `b` and `c`, and give it a line in `DEFINE`.
discussion: >-
  `*` matches no rows or many, so the direct runs still match. The new variable's condition excludes that of `c`, so
  the match ends at the first poor shoe. In production add `WITHIN`, or a run that never ends stays in state for good.
hidden: In the hidden data some runs have a middling shoe in them, and some ratings are exactly 4 and 2.
needs: [shoe-enrichment-and-loyalty/order-customer-product]
starter: { fails: rows }

title: Make the tenth pair free
kind: query
style: repair
task: >-
  The shop's poster says that every tenth pair of Jones-Stokes is free, but this query gives away the eleventh. Return
  the `email` and the number of pairs of each customer whose next pair is a tenth one.
hints:
  - How many pairs does someone have just before their tenth? And just before their twentieth?
  - Test for a remainder of 9.
discussion: >-
  The offer must be there before the order that uses it, so it appears at 9, 19 and 29 pairs.
  `MOD(COUNT(*) + 1, 10) = 0` says the same thing. The tenth order then withdraws the row, which is just what the shop wants.
hidden: In the hidden data one customer has nineteen pairs.
needs: [shoe-enrichment-and-loyalty/order-customer-product]
starter: { fails: rows }

title: A sharp rise
kind: query
style: complete
task: >-
  Find each price that is at least 5 above the same symbol's previous price. Return `symbol`, the price before and
  the price after. One row may end a rise and start the next.
hints:
  - >-
    What must be true of `B`? And where must the search resume, for 4, 10, 15 to give two rises?
  - Compare `B.price` with `A.price + 5`, and use `AFTER MATCH SKIP TO NEXT ROW`.
discussion: >-
  With two rows to a match, `SKIP TO NEXT ROW` tests every neighbouring pair. `SKIP TO LAST B` does the same. For a
  pattern this short, `LAG` would do too. Patterns pay off when the length varies.
hidden: The hidden data has two symbols whose rows alternate, and a rise of exactly 5.
starter: { fails: rows }

title: Mend the brand report
kind: query
style: repair
task: >-
  Two columns of this report are wrong. For each brand, return its name, the number of different models, the mean rating
  of its records to 2 decimals, and its top price in dollars and cents.
hints:
  - Does Jones-Stokes really sell that many models? Does any price really end in .00?
  - Count each model name once, and divide by a number that has a decimal point.
discussion: >-
  `COUNT(DISTINCT name)` ignores the repeats, and dividing by `100.0` makes the result a `DECIMAL`. Casting the price
  first works too; casting after the division is too late. The mean still gives more weight to a shoe that was saved
  often. The keyed table of the next lesson cures that.
hidden: The hidden data has other prices, and other products repeat.
starter: { fails: rows }

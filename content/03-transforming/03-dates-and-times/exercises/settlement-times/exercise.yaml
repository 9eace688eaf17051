title: How long until it settled?
kind: query
style: complete
task: Return `payment_id` and the whole hours from its `transaction_date` to its `settled_date`, which is written day
  first. A payment that hasn't settled gives `NULL`.
hints:
  - Why is every result `NULL`? Compare the text in `settled_date` with the default layout.
  - Pass a pattern as the second argument. The day is `dd`, the month `MM`, the hour `HH` and the minute `mm`.
discussion: Each column is parsed with its own layout, and then the two timestamps are compared. The unsettled payment
  needs no special case. Its text parses to `NULL`, and a difference with `NULL` is `NULL`.
hidden: The hidden data has a leap day, and a payment that settles just after midnight in the new year.
starter:
  fails: rows

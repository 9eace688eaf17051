union-rows:
  kind: predict
  example: union-distinct
  prompt: The two tables hold five rows between them. How many will `UNION` give?
  choices:
    - text: Five
      why: That is `UNION ALL`.
    - text: Four, because only BOLT is in both tables
      why: "`UNION` doesn't care which side a duplicate is on. London's second ACME goes too."
    - text: Three
      correct: true
      why: One each of ACME 100, BOLT 50 and CRUX 75.

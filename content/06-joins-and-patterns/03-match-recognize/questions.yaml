first-run:
  kind: predict
  example: cheap-runs
  prompt: The prices begin 12, 17, 13, 16, 25. Which rows does `A+` take in the first match?
  choices:
    - text: Only 12, because 17 is not under 15
      why: The condition is on the average so far. That of 12 and 17 is 14.5.
    - text: "12, 17, 13 and 16"
      correct: true
      why: Their average is 14.5. Adding 25 would make it 16.6, so that row becomes `B`.
    - text: All five
      why: With 25 the average is 16.6. That row is in the match, but as `B`.

two-levels-enough:
  kind: predict
  example: two-levels
  prompt: This query combines direct members with those one level down. What does it give for `region_1`?
  choices:
    - text: All eight people
      why: That takes more joins. Mary's team is three groups below the region.
    - text: A row with an empty array
      why: "`GROUP BY` makes a row only for a group that has at least one input row."
    - text: No row
      correct: true
      why: The region has no people of its own, and neither have its hospitals.

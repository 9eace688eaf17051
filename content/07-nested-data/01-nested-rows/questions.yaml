third-position:
  kind: predict
  example: index-is-not-field
  prompt: What does `CAST(t.StatesTable.states[3] AS DECIMAL(10, 4))` give?
  choices:
    - text: -122.4194, the longitude of the first place
      why: The index counts the elements of the array, not the fields inside one.
    - text: -97.7431, the longitude of the third place
      why: The index does pick the third place, but nothing then picks its longitude.
    - text: An error
      correct: true
      why: "`states[3]` is a whole row of four fields, which can't be cast to a number."

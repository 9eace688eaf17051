west-members:
  kind: predict
  example: west
  prompt: How many people does this filter find for `hospital_west`?
  choices:
    - text: Seven
      why: Seven people are beneath it in the picture, but their edges name other groups.
    - text: Two
      why: The hospital has two edges, but both lead to groups.
    - text: None
      correct: true
      why: No `PERSON` edge has `hospital_west` as its group.

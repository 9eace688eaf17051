first-kinds:
  kind: predict
  example: first-payment
  prompt: Which row kinds will this changelog have?
  choices:
    - text: Only `+I`
      correct: true
      why: Once the first copy is settled, no later record can replace it.
    - text: "`+I`, `-U` and `+U`, as before"
      why: Those come from replacing a winner. Here the later copies all lose.
    - text: "`+I` for each copy, and `-D` for each duplicate"
      why: A losing row is never sent, so there is nothing to delete.

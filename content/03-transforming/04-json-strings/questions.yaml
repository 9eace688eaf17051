value-of-object:
  kind: predict
  example: value-or-query
  prompt: "`owner` is an object. What will `JSON_VALUE(object_state, '$.owner')` give?"
  choices:
    - text: The object, as JSON text
      why: That is the work of `JSON_QUERY`.
    - text: "`NULL`"
      correct: true
      why: An object is not a scalar, and by default a mismatch gives `NULL`.
    - text: An error
      why: Only if you ask for one. By default, using the wrong function is forgiven.

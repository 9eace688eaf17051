null-array:
  kind: predict
  example: explode
  prompt: How many rows does `CROSS JOIN UNNEST` give for `a` and `b` together?
  choices:
    - text: Two, both for `a`
      correct: true
      why: "`b` has no elements, so there is nothing to pair it with."
    - text: Three, with a `NULL` beside `b`
      why: That is what a left join gives. A cross join with an empty table has no rows.
    - text: None, because the `NULL` causes an error
      why: A `NULL` array is treated like an empty one.

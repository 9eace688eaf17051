null-agent:
  kind: predict
  example: one-condition
  prompt: How many of the six clicks will be kept?
  choices:
    - text: "Four: all but the two from Opera"
      why: The click with no `user_agent` doesn't match, but it doesn't "not match" either.
    - text: Three
      correct: true
      why: The test is `NULL` for the click with no `user_agent`, so `WHERE` drops it.
    - text: Six, because no agent is exactly `Opera/`
      why: "`REGEXP` looks anywhere in the text. It needn't match the whole of it."

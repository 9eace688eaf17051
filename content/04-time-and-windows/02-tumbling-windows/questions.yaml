which-windows:
  kind: predict
  example: count-by-type
  prompt: >-
    The events fall in three windows, starting at 10:00, 10:10 and 10:20. Which will be in the result?
  choices:
    - text: All three, since those times are long past
      why: Flink doesn't look at the clock. Only a later record can close a window.
    - text: The first two
      correct: true
      why: >-
        The newest event is from 10:24, so the watermark has passed 10:10 and 10:20, but not 10:30.
    - text: All three, with the last one updated as events come
      why: A window aggregation shows no partial results. It emits each window once.

how-many-late:
  kind: predict
  example: find-late-rows
  prompt: >-
    The orders arrive with the times 10:00:10, 10:00:40, 10:00:25, 10:01:10, 10:00:50, 10:01:45 and 10:02:05. One
    was dropped. How many are late?
  choices:
    - text: One
      why: >-
        One was dropped, but lateness doesn't depend on windows. Compare each time with the highest before it.
    - text: Two
      correct: true
      why: >-
        10:00:25 comes after 10:00:40, and 10:00:50 after 10:01:10. Both are behind the watermark.
    - text: Three
      why: >-
        The first order meets no watermark, and a comparison with NULL is not true. It is not late.

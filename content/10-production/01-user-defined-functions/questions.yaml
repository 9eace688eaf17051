round-and-round:
  kind: predict
  example: a-cycle
  prompt: What does `expand_hierarchy` return for the ring?
  choices:
    - text: Rows without end
      why: It would, without the set `seen`. Flink does nothing to stop a function that loops.
    - text: Three rows, one for each link
      why: It follows the links further, so it also finds c beneath a.
    - text: Six rows
      correct: true
      why: >-
        Each group reaches the other two. The walk stops at a node that it has seen, including the one where it
        began.

size-of-frame:
  kind: predict
  example: two-preceding
  prompt: >-
    Flight BA117 has five events. With `ROWS BETWEEN 2 PRECEDING AND CURRENT ROW`, how high does its count go?
  choices:
    - text: "2"
      why: The frame holds two preceding rows, and one more.
    - text: "3"
      correct: true
      why: Two preceding rows and the current row make three.
    - text: "5"
      why: Older rows leave the frame, so the count stops rising.

how-many-sorted:
  kind: predict
  example: sort-by-time
  prompt: >-
    `Aircrafts` holds nine reports. How many does `ORDER BY $rowtime` return?
  choices:
    - text: All nine, in order
      why: >-
        A batch query would return nine. A streaming sort can't see the end of its input, so it relies on the
        watermark.
    - text: Eight
      why: >-
        The newest report is indeed held back. But think of the two reports that arrive behind the watermark.
    - text: Six
      correct: true
      why: >-
        Two reports come too late and are dropped, and the newest one waits for the watermark to reach it.
    - text: None, because the stream never ends
      why: A sort on the time attribute needs no end. It releases rows as the watermark passes them.

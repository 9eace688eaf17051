old-row:
  kind: predict
  example: add-a-column
  prompt: The first row was written before `tongue` existed. What does the query show for it?
  choices:
  - text: 'Nothing: the row is left out'
    why: The record is still in the topic, and it can still be read.
  - text: The row, with `NULL` in `tongue`
    correct: true
    why: A field that a record lacks is read as `NULL`.
  - text: An error
    why: A missing field is only a fault if you tell the format to treat it as one.
same-key-twice:
  kind: predict
  example: primary-key
  prompt: The second insert reuses the key 1. What happens?
  choices:
  - text: It fails with a duplicate key error
    why: A database would refuse it. Flink never checks a key against the stored rows.
  - text: It is ignored, and Leeds stays
    why: The record is written like any other, and the later record wins.
  - text: Leeds South replaces Leeds
    correct: true
    why: Records with the same key are versions of one row.

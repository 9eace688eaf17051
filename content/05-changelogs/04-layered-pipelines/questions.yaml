ben-in-the-topic:
  kind: predict
  example: dimension
  prompt: The new table is compacted, and Ben was deleted upstream. What will its topic hold for him straight after this
    runs?
  choices:
    - text: Nothing at all
      why: The job replays the whole changelog of `customers_int`, and compaction comes later.
    - text: His row, and then a tombstone
      correct: true
      why: The delete is passed on from layer to layer. The table shows no Ben, but the topic shows both records.
    - text: His row, because the delete stopped at the source layer
      why: Each upsert table stores the delete as a tombstone, and the next job reads it as `-D`.
type-two:
  kind: quiz
  prompt: Ada moves again, to Spain. What happens in the type 2 dimension?
  choices:
    - text: Row 104 gets the country ES
      why: That overwrites history, which is what a type 1 dimension does.
    - text: Row 104 gets an end date, and a row with a new key is added
      correct: true
      why: Old facts still point at 101 or 104, and new ones point at the new version.
    - text: Row 101 is deleted, and a new row is added
      why: Old facts refer to row 101, so it must stay.

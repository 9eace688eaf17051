star-columns:
  kind: predict
  example: write-headers
  prompt: '`boardings` has one ordinary column, two writable metadata columns and five virtual ones. How many does `SELECT
    *` show here?'
  choices:
  - text: One
    why: Writable metadata columns are shown like ordinary ones.
  - text: Three
    correct: true
    why: Here, as on Confluent Cloud, the star leaves these virtual columns out. You can still select them by name.
  - text: Eight
    why: That is what Apache Flink shows by default.

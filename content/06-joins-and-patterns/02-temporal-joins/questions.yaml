which-rate:
  kind: predict
  example: regular-join
  prompt: Order o1 was placed at 10:05. Which rate does it end up with in a regular join?
  choices:
    - text: "1.10, the rate at 10:05"
      why: >-
        It may have that rate for a moment, but the join revises its result when the rate changes.
    - text: "1.05, the newest rate"
      correct: true
      why: The table holds one row for each currency, and the join always reflects that row.
    - text: All three, in three rows
      why: >-
        That would happen with an append table. In an upsert table, each rate replaces the one before.

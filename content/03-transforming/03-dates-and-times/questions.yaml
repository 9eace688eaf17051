milliseconds:
  kind: predict
  example: epoch-millis
  prompt: What will `FROM_UNIXTIME` make of a number of milliseconds?
  choices:
    - text: The right time, because it can tell from the size
      why: It never guesses. To this function every number is seconds.
    - text: An error
      why: The number is a valid count of seconds, just a very large one.
    - text: A date more than 50,000 years away
      correct: true
      why: It reads the number as seconds, which is a thousand times too long after 1970.
day-121:
  kind: quiz
  prompt: An event is 119 days old when this query labels it `current`. You leave the query running for a week. What
    happens to that row?
  choices:
    - text: Nothing
      correct: true
      why: The label was worked out when the record passed, and no new record has come.
    - text: It is updated to `archived`
      why: That would need Flink to revisit old rows as the clock moves, and an expression never does.
    - text: A second row is added
      why: Only a new record in `event` makes a new row.

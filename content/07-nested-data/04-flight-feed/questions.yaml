who-does-what:
  kind: quiz
  prompt: The connector polls every 10 seconds, and 200 aircraft are in the area. How many records reach `all_flights`
    in a minute?
  choices:
    - text: "6"
      correct: true
      why: Each response is one record, however many aircraft it lists. Splitting it is Flink's work.
    - text: "200"
      why: Nothing in the raw topic is keyed by aircraft. It holds responses.
    - text: 1,200
      why: That is the number of rows after `UNNEST`, in the cleaned table.
how-deep:
  kind: predict
  example: unnest-states
  prompt: How many rows does `CROSS JOIN UNNEST(f.states)` give?
  choices:
    - text: "1"
      why: That is the number of records before unnesting.
    - text: "5"
      correct: true
      why: The outer array has five elements, and each is still an array.
    - text: "85"
      why: It would take a second `UNNEST` to give each of the 5 × 17 values a row.

raw-join-rows:
  kind: predict
  example: raw-join
  prompt: Adolphe has 5 orders and 3 customer records. How many rows does a regular join give?
  choices:
    - { text: "4", why: "That needs a join that looks at time. A regular join compares only the ids." }
    - { text: "5", why: "That needs one row for each customer. The raw table has three for Adolphe." }
    - { text: "15", correct: true, why: "Each of the 5 orders matches each of the 3 records." }

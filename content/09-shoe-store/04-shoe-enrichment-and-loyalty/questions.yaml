store-the-join:
  kind: quiz
  prompt: That result looks right. What happens if you insert it into a table with no key?
  choices:
    - { text: The table gets 115 rows, why: "The live table shows 115 rows because it applies the updates. An append table has no way to take a row back." }
    - { text: Flink refuses the statement, correct: true, why: "A change to a customer would update their past orders, and an append table takes no updates. Flink sees that in the plan, before it reads any data. A temporal join only inserts." }
    - { text: It works until a customer changes, why: "Flink does not wait for that. It works out which row kinds a query can produce when it plans the job." }

snapshot-or-not:
  kind: predict
  example: still-filling
  prompt: Does Max appear in `texans`?
  choices:
  - text: 'No: the table was filled when it was created'
    why: That holds in a database. Here the query never ended.
  - text: 'Yes: a job is still filling the table'
    correct: true
    why: The query behind CTAS is continuous, like any other on a topic.
  - text: 'Yes: reading `texans` runs its query again'
    why: That describes a view. `texans` has stored records of its own.
three-readers:
  kind: quiz
  prompt: Three running queries select from `customers_per_state`. How many times is each customer counted?
  choices:
  - text: Once, by the view's job
    why: A view has no job. Only a table's result is worked out once and shared.
  - text: Three times, once in each query
    correct: true
    why: Each query gets its own copy of the view's SQL, and reads `shoe_customers` for itself.
  - text: 'Four times: by the view and by each query'
    why: Creating a view runs nothing.

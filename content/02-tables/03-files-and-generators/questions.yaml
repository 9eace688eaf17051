inside-a-partition:
  kind: predict
  example: one-partition
  prompt: What does `one_folder` show in `user_id`?
  choices:
  - text: '`u1`'
    why: That is in the folder's name, and only a table that is `PARTITIONED BY (user_id)` looks there.
  - text: '`NULL`'
    correct: true
    why: The file holds only `{"name":"Ada"}`.
  - text: Both `u1` and `u2`
    why: The path names one folder, so only one user's file is read.
which-datagen:
  kind: quiz
  prompt: Two queries on Confluent Cloud must see exactly the same made-up orders. Where should the orders come from?
  choices:
  - text: The Datagen source connector, writing to a topic
    correct: true
    why: The records are made once and stored, so every reader sees the same ones.
  - text: A table with `'connector' = 'datagen'`
    why: Despite the name, that is Flink's own generator. It stores nothing, and each query gets different rows.
  - text: A CSV file on your laptop
    why: The cluster opens the path, and it cannot see your laptop.

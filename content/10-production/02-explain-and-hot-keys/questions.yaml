salted-totals:
  kind: predict
  example: two-stages
  prompt: >-
    There are three tenants, and the salt has four values. How many rows will the live table hold?
  choices:
    - text: Three
      correct: true
      why: >-
        The second stage merges each tenant's parts. Salting changes where the work is done, but not the answer.
    - text: Twelve
      why: That is what the first stage holds. The outer query groups by tenant alone.
    - text: Four
      why: The salt is not in the outer `GROUP BY`, so it doesn't show in the result.

read-the-metrics:
  kind: quiz
  prompt: >-
    Lag is growing. One of an aggregation's eight copies is always busy, and seven are nearly idle. What do you try
    first?
  choices:
    - text: Run sixteen copies
      why: The busy copy's key would still go to a single copy.
    - text: Count the input by the grouping key
      correct: true
      why: One busy copy is the mark of skew. The counts tell you which key to spread.
    - text: Lengthen the watermark's delay
      why: That changes when results are emitted, not how fast rows are processed.

rules-of-thumb:
  kind: quiz
  prompt: >-
    On Confluent Cloud, a simple filter reads a topic with one partition, and falls behind. Why may more CFUs not
    help?
  choices:
    - text: One partition is read by one reader
      correct: true
      why: Reading and decoding is the usual limit, and only more partitions let it be shared.
    - text: Flink never reads more than 18 MB/s
      why: That figure is a rule of thumb for one connection on one service, not a limit of Flink.
    - text: The filter's state is too large
      why: A filter holds no state.

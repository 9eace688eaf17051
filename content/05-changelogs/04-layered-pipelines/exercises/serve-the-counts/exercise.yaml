title: Define a table for the last layer
kind: pipeline
style: complete
task: Complete `customers_by_country`, which holds `country` and `customers`. It must take updates, and keep each
  country's latest count for good, however long ago it changed.
hints:
  - What identifies a row, and which cleanup policy never drops a key's last value?
  - Add a primary key on `country`, and set `kafka.cleanup-policy` to `compact`.
discussion: The key matches the `GROUP BY`, so each new count overwrites the last with no materializer. Compaction
  then keeps the topic at about one record for each country. When France's only customer is deleted, its group empties
  and its row goes too.
hidden: In the hidden data, one country is spelt in three ways, and a customer leaves and comes back.
starter:
  fails: error
  message: doesn't support consuming update
tables:
  - name: customers_by_country
    key:
      - country
    mode: upsert
    options:
      kafka.cleanup-policy: compact

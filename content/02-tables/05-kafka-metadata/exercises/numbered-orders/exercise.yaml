title: Put VIRTUAL where it belongs
kind: pipeline
style: repair
task: '`numbered_orders` should keep each order''s original time as its record''s timestamp, `placed_at`, and show the new
  record''s offset as `pos`. Mend the table, and leave the insert alone.'
hints:
- Which of the two pieces of metadata does the insert write, and which does Kafka assign?
- '`VIRTUAL` is on the wrong column.'
discussion: Kafka assigns offsets, so that column can only be read. The timestamp is yours to set, but a virtual column
  takes no part in an insert. An ordinary `placed_at` column would store the time in the value, and leave the record itself
  stamped with the present.
hidden: The hidden data has times with fractions of a second.
starter:
  fails: error
  message: Invalid metadata key 'offset'
tables:
- name: numbered_orders
  query: SELECT order_id, `$rowtime`, pos FROM numbered_orders

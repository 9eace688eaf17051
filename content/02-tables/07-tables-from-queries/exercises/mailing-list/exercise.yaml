title: Key a table from a query
kind: pipeline
style: complete
task: Make `mailing_list` hold only the latest record of each customer. Its columns must be named `customer_id`, `last_name`
  and `email`.
hints:
- Where do the table's column names come from? Which name must the key use?
- Alias `id`, and put `(PRIMARY KEY (…) NOT ENFORCED)` between the table's name and `AS`.
discussion: 'The key refers to the new table''s columns, so it uses the alias. `id` is `NOT NULL` in the source, and an
  alias keeps the type. `SELECT DISTINCT` is no substitute: a customer''s records differ, so it would keep them all.'
hidden: In the hidden data, a customer changes her address and then her name.
starter:
  fails: columns
tables:
- name: mailing_list
  key:
  - customer_id
  names: true

title: "Step 1: key the customers"
kind: pipeline
style: complete
task: >-
  Build `shoe_customers_keyed` with `customer_id`, `first_name`, `last_name` and `email`, keyed on `customer_id`. Carry
  each record's event time in a column `updated_at`.
hints:
  - The table needs two more lines, and the `SELECT` one more value.
  - Declare `updated_at` as `METADATA FROM 'timestamp'`, without `VIRTUAL`, and select `$rowtime` into it.
discussion: >-
  The key makes each record replace the customer's previous one. The metadata column is not stored in the record's
  value: it sets the record's timestamp, which readers see as `$rowtime`. An ordinary timestamp column would keep the
  time too, but the table's watermark would not follow it.
hidden: In the hidden data two customers change their names.
starter: { fails: key }
tables:
  - name: shoe_customers_keyed
    key: [customer_id]
    query: >-
      SELECT customer_id, first_name, last_name, email,
      CASE WHEN YEAR($rowtime) <= 2025 THEN CAST($rowtime AS STRING) ELSE 'the time of writing' END AS updated_at
      FROM shoe_customers_keyed

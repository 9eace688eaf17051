title: Store each visitor's current page
kind: pipeline
style: complete
task: Fill `current_pages` with each `ip_address`, and the `url` and `click_ts_raw` of its newest click. Newest means
  the greatest `click_ts_raw`, not the last to arrive.
hints:
  - Which row is wrong in your table, and when did that click arrive?
  - Put `ROW_NUMBER()`, sorted on `click_ts_raw DESC`, between the source and the table.
discussion: An upsert table keeps the last record written for a key, and knows nothing of the times inside it. The
  ranking step makes sure that an older click is never written after a newer one. Its `PARTITION BY` equals the
  table's key, which is what the next lesson is about.
hidden: In the hidden data, two of a visitor's clicks arrive after newer ones.
starter:
  fails: rows
tables:
  - name: current_pages
    key:
      - ip_address
    mode: upsert

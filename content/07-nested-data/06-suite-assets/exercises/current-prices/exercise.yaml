title: Current prices only
kind: query
style: complete
task: Return each `suite_id` and `prices`, an array with one row for each of its assets. A row holds `asset_name` and
  then the `asset_price_min` with the newest `ts_ltz`.
hints:
  - What does one element stand for? Those columns identify the rows that replace each other.
  - In `newest`, rank with `PARTITION BY suite_id, asset_id ORDER BY ts_ltz DESC`, and keep rank 1.
discussion: The ranking is keyed on the element and the grouping on the document. `DISTINCT` can't replace the
  ranking, since an old price and a new price are different values. Ordering by `ts_ltz` also copes with an old price
  that arrives late.
hidden: In the hidden data, an older price arrives after a newer one.
starter:
  fails: rows
check:
  bags:
    - 2

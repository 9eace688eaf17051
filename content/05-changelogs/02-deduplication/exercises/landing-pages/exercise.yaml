title: Where did each visitor land?
kind: query
style: repair
task: Return each `ip_address` and the `url` of its earliest click, going by `click_ts_raw`. This attempt has the
  wrong key and the wrong winner.
hints:
  - What should there be one row of? And which end of the order gets the number 1?
  - Partition by `ip_address` alone, and sort in ascending order.
discussion: A column in `PARTITION BY` makes rows count as different, so only the key belongs there. The other columns
  come along with the winning row. `GROUP BY` with `MIN(url)` is no substitute, because it picks the first address in
  the alphabet, not that of the first click.
hidden: In the hidden data, a visitor's earliest click is not the first to arrive.
starter:
  fails: rows

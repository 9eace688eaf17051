title: Total both exchanges
kind: query
style: write
task: Return each `symbol` and the total number of `shares` traded in London and Paris together. Every trade counts.
hints:
  - Should you merge the streams before you add up, or after? Must a repeated trade survive the merge?
  - Put a `UNION ALL` of the two tables in parentheses after `FROM`, and group that on `symbol`.
discussion: Merging first gives one stream, and grouping it gives one row for each symbol. The merge keeps no state,
  and the sum keeps one total for each symbol. With `UNION`, the job would hold more state and give a wrong answer as
  well.
hidden: In the hidden data, the same trade occurs three times across the two exchanges.
starter:
  fails: rows

title: Where is this asset sold?
kind: pipeline
style: repair
task: The table `asset_suites` should hold one row for each asset, with `asset_id` and `suite_ids`, an array of the
  different suites that include it. Repair the script.
hints:
  - What kind of table can take updates? Once it runs, look closely at asset 1.
  - Add a primary key on `asset_id`. A price change repeats a suite, so aggregate with `DISTINCT`.
discussion: The key makes this an upsert table, and it matches the `GROUP BY`. `DISTINCT` is enough here, because a
  repeated suite id is the very same value. It would not be enough for elements that include the price.
hidden: In the hidden data, two assets of one suite change their prices.
starter:
  fails: error
  message: doesn't support consuming update changes
tables:
  - name: asset_suites
    key:
      - asset_id
    bags:
      - 2

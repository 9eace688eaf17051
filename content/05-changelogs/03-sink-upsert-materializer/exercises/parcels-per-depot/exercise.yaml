title: Group on the sink's key
kind: pipeline
style: repair
task: The table `depot_counts` should hold each `depot_id` and its number of parcels, `parcel_count`. The counts are
  too small, and the plan has a materializer. One change mends both.
hints:
  - How many rows does the query make for each depot, and how many can the table keep?
  - Make the `GROUP BY` columns the same as the primary key.
discussion: The query made a row for each depot and weight, and the materializer passed on whichever came last. An
  unexpected materializer is often a sign of such a mistake. Put `EXPLAIN` before your `INSERT` to confirm that it has
  gone.
hidden: In the hidden data, two parcels in one depot weigh the same.
starter:
  fails: rows
tables:
  - name: depot_counts
    key:
      - depot_id

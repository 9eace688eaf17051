title: Send alerts with a header
kind: pipeline
style: write
task: Create `delay_alerts` and fill it with the `flight_id` of each `delayed` record of `flight_schedules`. Each alert
  keeps its record's time. A column `labels` of text headers gives it the header `aircraft`, holding the `aircraft_id`.
hints:
- The table needs three columns. Which two are metadata, and may they be virtual?
- Declare `labels MAP<STRING, STRING> METADATA FROM 'headers'` and a column on `timestamp`. Select `MAP['aircraft', …]`
  and `$rowtime` into them.
discussion: A header lets another program route or drop a record without decoding its value. The name of the timestamp column
  is up to you, since only the record keeps the time. Run the script and open Topic to see both.
hidden: In the hidden data, other flights are delayed, one of them a second before midnight.
starter:
  fails: table
tables:
- name: delay_alerts
  query: SELECT flight_id, labels['aircraft'] AS aircraft, `$rowtime` FROM delay_alerts

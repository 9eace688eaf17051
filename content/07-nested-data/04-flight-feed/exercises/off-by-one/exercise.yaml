title: Aircraft in the wrong place
kind: query
style: repair
task: This query was written from the API's manual, which counts from 0. It should return each aircraft's `callsign`
  without padding, then its `longitude` and `latitude` as `DECIMAL(10, 4)`. Repair it.
hints:
  - Compare each index with the table of positions in the lesson.
  - Add 1 to every index. The call sign also needs `RTRIM`.
discussion: Positional data gives no warning when you read the wrong position. The longitude was `NULL` only because a
  time in seconds doesn't fit the decimal, and the latitude was a believable longitude. Check a cleaned row against a
  record whose values you know.
hidden: The hidden data has two polls, and an aircraft gets a row from each poll that lists it.
starter:
  fails: rows

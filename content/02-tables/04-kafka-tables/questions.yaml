misspelt-column:
  kind: predict
  example: misspelt-column
  prompt: The records have a field `aircraft_id`, and the table says `aircraftId`. What happens?
  choices:
  - text: '`CREATE TABLE` fails'
    why: Creating the table doesn't look at any record.
  - text: The column gets the second field
    why: That is how CSV works. JSON goes by name.
  - text: The query runs, and the column is always `NULL`
    correct: true
    why: No record has a field of that name, and a missing field is read as `NULL`.
first-offset:
  kind: predict
  example: specific-offsets
  prompt: Reading starts at offset 25 in partition 0. What is the lowest `scan_no` from gate A1, which is in that partition?
  choices:
  - text: '24'
    why: Offsets count from 0, and so does `scan_no`, so the two are equal.
  - text: '25'
    correct: true
    why: The connector seeks to that offset and reads the record there.
  - text: '26'
    why: The offset is the next record to read, not the last one already read.

title: Carry on after a crash
kind: query
style: repair
task: A program crashed after it had handled offset 23 of partition 0 and offset 11 of partition 1. Mend `new_scans`, so
  that the query returns the `gate` and `scan_no` of just the records that it missed.
hints:
- There are two faults. The error shows one. Is the offset that you name skipped, or read?
- Remove the space, and name the first offsets that have not been handled.
discussion: 'The connector starts at the offset that you give, so to resume you add one to the last offset handled. Kafka''s
  own group offsets follow the same rule: they name the next record to read.'
hidden: In the hidden data, the partitions have other lengths.
starter:
  fails: error
  message: should follow the format

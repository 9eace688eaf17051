even-split:
  kind: predict
  example: busy-device
  prompt: Ten readings go into two buckets. How are they split?
  choices:
  - text: Five and five, taking turns
    why: That would balance the load, but one device's readings could then overtake each other.
  - text: 'Unevenly: each device''s readings stay together'
    correct: true
    why: The partition depends on `device_id` alone, however many readings a device sends.
  - text: The first bucket fills up, then the second
    why: A partition has no size to fill. The key alone picks it.
copy-skew:
  kind: quiz
  prompt: On Confluent Cloud, one partition of `readings` holds 90% of its records. Which statement spreads them more evenly?
  choices:
  - text: Copying it into a table with more buckets and no bucket key
    why: A plain copy keeps the partitioning of its input, skew included.
  - text: Copying it into a table `DISTRIBUTED BY HASH(metric)`, where `metric` takes many values
    correct: true
    why: A bucket key on the target reshuffles every write. You lose the order within each device, though.
  - text: Copying it into a table distributed on the same busy key
    why: The busy key still hashes to a single partition.

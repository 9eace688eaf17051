time-of-the-copy:
  kind: predict
  example: plain-copy
  prompt: Adolphe's last record is from 09:15:17 on 1 March 2025. What is the `$rowtime` of his row in the copy?
  choices:
    - { text: "09:15:17 on that day", why: "`$rowtime` belongs to a Kafka record, not to the data in it. The copy is a new record." }
    - { text: The time at which the job copies it, correct: true, why: "Nothing sets the new record's timestamp, so it gets the time of writing." }
    - { text: "`NULL`", why: "Every Kafka record has a timestamp, whether or not you set it." }

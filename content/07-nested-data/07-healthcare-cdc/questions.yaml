deleted-member:
  kind: predict
  example: members
  prompt: Tom was inserted and later deleted. The job skips `DELETE` records. Is Tom in `member_dimension`?
  choices:
    - text: No, because his delete is filtered out
      why: The filter removes that one record. His earlier insert has already been written.
    - text: Yes, with his old details
      correct: true
      why: Nothing ever tells the table to remove him.
    - text: Yes, with `NULL` in every field
      why: The record with no after image never reaches the table.

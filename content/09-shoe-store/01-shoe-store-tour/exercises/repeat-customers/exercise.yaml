title: Who repeats?
kind: query
style: complete
task: Find the customers who have more than one record. Return their `id` and the number of records.
hints:
  - The condition is about a whole group, not about one record. Which clause filters groups?
  - Add `HAVING` with a test on `COUNT(*)`.
discussion: >-
  `HAVING` filters after grouping, so a customer enters the result when their second record arrives, and is updated by
  each later one. Group on the id alone: any other column can change between records, and would split a customer in two.
hidden: In the hidden data a second customer changes their last name.
starter: { fails: rows }

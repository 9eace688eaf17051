grouped-rows:
  kind: predict
  example: group-by-good
  prompt: Six trucks made 18 loads. How many rows does grouping by truck and good give?
  choices:
    - text: 6, one for each truck
      why: That would need `truck_id` to be the only grouping column.
    - text: "17"
      correct: true
      why: There is a row for each pair of truck and good, and only one pair occurs twice.
    - text: 18, so nothing changes
      why: Nearly. Look at the goods of `truck_1`.

title: Where is it going?
kind: query
style: complete
task: For each of the `parcels`, return `parcel_id`, the recipient's name and the recipient's city.
hints:
  - How many levels lie between the column `recipient` and the city?
  - The city is a field of `address`, which is a field of `recipient`. Use one dot for each step.
discussion: Each dot steps into one row, so the city takes two. `p.recipient.address.*` would give the postcode as
  well. A parcel with no recipient stays in the result, because a field of a `NULL` row is `NULL`.
hidden: One hidden parcel has no recipient. It still needs its row.
starter:
  fails: columns

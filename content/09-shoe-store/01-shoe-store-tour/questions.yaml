how-many-customers:
  kind: predict
  example: count-customers
  prompt: "`shoe_customers` holds 30 records. How many different ids are among them?"
  choices:
    - { text: "30", why: "That would hold if `id` were a primary key. This table has none, so nothing stops an id from repeating." }
    - { text: Fewer than 30, correct: true, why: "There are 16. The table has no key, and keeps every record that was ever written for a customer." }
    - { text: More than 30, why: "Each record has one id, so there can't be more ids than records." }

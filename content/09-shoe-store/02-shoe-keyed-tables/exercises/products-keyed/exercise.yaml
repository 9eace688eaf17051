title: "Step 2: key the products"
kind: pipeline
style: write
task: >-
  Build `shoe_products_keyed` from `shoe_products`, with `product_id` (from `id`), `brand`, `model` (from `name`),
  `sale_price` and `rating`. Key it on `product_id`, and carry the event time in `updated_at`.
hints:
  - It has the shape of step 1. The price is an `INT` and the rating a `DOUBLE`.
  - An `INSERT` matches columns by position, so `id` and `name` need no aliases. End the `SELECT` list with `$rowtime`.
discussion: >-
  The table shows each shoe's current price, while its topic keeps every earlier price with the time at which it was
  set. A temporal join can therefore charge an order what the shoe cost at that moment.
hidden: In the hidden data one price falls and another rises.
starter: { fails: table }
tables:
  - name: shoe_products_keyed
    key: [product_id]
    query: >-
      SELECT product_id, brand, `model`, sale_price, rating,
      CASE WHEN YEAR($rowtime) <= 2025 THEN CAST($rowtime AS STRING) ELSE 'the time of writing' END AS updated_at
      FROM shoe_products_keyed

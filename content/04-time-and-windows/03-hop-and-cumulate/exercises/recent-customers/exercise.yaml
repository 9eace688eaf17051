title: Recent customers
kind: query
style: complete
task: >-
  Every 5 minutes, report how many different customers ordered in the last 15 minutes of `shoe_orders`. Return
  `window_start`, `window_end` and that number.
hints:
  - Which of the two numbers is how often, and which is how long?
  - Replace `TUMBLE` with `HOP`, and give it the slide before the size.
discussion: >-
  Each order now lands in three windows. You could not get this by adding up three 5-minute counts, because a
  customer who ordered in two of them would count twice.
hidden: The hidden data has an order at the very start of a window, and a long pause.
starter: { fails: rows }
check: { appendOnly: true }

rows-from-hop:
  kind: predict
  example: assign-hops
  prompt: >-
    `shoe_orders` has seven records. How many rows does `HOP` return, with a 5-minute slide and a 10-minute size?
  choices:
    - text: Seven
      why: >-
        That is what `TUMBLE` returns. Hopping windows overlap, so one row for each record is not enough.
    - text: Fourteen
      correct: true
      why: Every moment lies in two windows, so each record comes out twice.
    - text: Four
      why: Four windows have closed, but without `GROUP BY` nothing is merged and nothing waits.

after-the-maximum:
  kind: predict
  example: growing-total
  prompt: >-
    The orders before 10:03 add up to 75. The next, at 10:03:10, costs 25. What is the sum of the window that ends
    at 10:03:30?
  choices:
    - text: "100"
      why: It would be, with a longer maximum. This one is three minutes.
    - text: "25"
      correct: true
      why: The 3-minute maximum was reached at 10:03, so this window starts there.
    - text: "80"
      why: That is the three minutes before 10:03:30, which is what `HOP` would give.

pick-a-window:
  kind: quiz
  prompt: An alert should look at the errors of the past hour, once a minute. Which window fits?
  choices:
    - text: "`TUMBLE` of one hour"
      why: It reports only once an hour.
    - text: "`HOP` with a slide of one minute and a size of one hour"
      correct: true
      why: Every minute a window closes that covers a full hour.
    - text: >-
        `CUMULATE` with a step of one minute and a maximum of one hour
      why: It reports every minute, but at 10:01 it has seen only one minute of errors.

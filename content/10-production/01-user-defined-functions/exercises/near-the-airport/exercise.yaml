title: Near the airport
kind: query
style: repair
task: >-
  Return the `callsign` of each airborne aircraft within 50 km of Zurich airport (latitude 47.4582, longitude
  8.5555), and its distance in km, rounded to 1 decimal. The query finds none.
hints:
  - Remove the `WHERE` clause. Are those distances believable?
  - "`eval` takes latitude before longitude, for both points."
discussion: >-
  A function can go wherever an expression can, including `WHERE`. An aircraft with no position gets a NULL
  distance, and the filter drops it. With `double` parameters instead of `Double`, the function could not accept
  that row.
hidden: The hidden data has an aircraft on the ground at Zurich, and one with no position.
starter: { fails: rows }

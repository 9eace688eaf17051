title: The nearest from each country
kind: query
style: write
task: >-
  Geneva airport is at latitude 46.2381 and longitude 6.1090. Register `geo_distance`. For each `origin_country`,
  return the country and the distance of its nearest aircraft from Geneva, in km, rounded to 1 decimal.
hints:
  - Can a function's result be aggregated like any other value?
  - >-
    The class is `tutorial.flinksql.functions.GeoDistance`. Put the call inside `MIN`, and group by country.
discussion: >-
  The scalar function runs on each row, and the built-in `MIN` aggregates its results, so you need no aggregate
  function of your own. Keep a UDF as small as this, and leave the grouping and the state to SQL.
hidden: The hidden data has an aircraft with no position.
starter: { fails: columns }

title: Count the people in a file
kind: query
style: write
task: 'Define a table `staff` on `/employees.csv` (id, name, department). Return each `dept_id` and its number of `people`.
  Look at the rows first: the file isn''t clean.'
hints:
- The file has sixteen lines. How many employees does it have?
- Use the `filesystem` connector and the `csv` format, then count with `COUNT(DISTINCT …)`.
discussion: Employee 10 is in the file twice, and a connector hands over what it finds. A primary key would not help, since
  Flink trusts a key and does not enforce it. In streaming mode the counts are revised as lines are read; batch mode sends
  only the final ones.
hidden: In the hidden data, one line is there three times, and two colleagues share a name.
starter:
  fails: no-result

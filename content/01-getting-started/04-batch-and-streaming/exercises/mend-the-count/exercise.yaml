title: Mend two slips
kind: query
style: repair
task: This should return one row, the number of `visits` made with Chrome, in a column named `count`. It has two
  syntax errors. Mend both.
hints:
  - Flink reports one error at a time. Which character does the first message point at?
  - A comment starts with two hyphens, and a name that is a keyword needs backticks.
discussion: The parser stops at the first thing that it can't read, so mending one error can reveal the next. You
  could dodge the backticks with an alias such as `view_count`, but sometimes another system has chosen the name for you.
hidden: The hidden data has a different number of visits with Chrome.
starter:
  fails: error
  message: "#"
check:
  names: true

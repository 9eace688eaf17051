title: Name a column that is a keyword
kind: query
style: repair
task: This should return `ticket` and `member` for everyone in `prize_draw` who won a mug. It runs, but the names are
  wrong. Mend it.
hints:
  - Run it. Where does the second column's value come from?
  - Single quotes make a piece of text. A column whose name is a keyword goes in backticks.
discussion: This slip is easy to miss, because it raises no error. Text in the select list is a constant, the same on
  every row. The quotes round `'mug'` are right, since that really is text. Backticks are harmless on any name, so use
  them whenever you are in doubt.
hidden: The hidden data has other winners and a third kind of prize.
starter:
  fails: rows

title: Mend the key
kind: pipeline
style: repair
task: '`site_directory` should hold one row for each `m_id`, with its newest `site_name`. Flink refuses the definition.
  Mend it.'
hints:
- What does the error say that Flink cannot do with a key?
- Two words are missing after `PRIMARY KEY`.
discussion: Flink relies on the key without checking it, so it has you write `NOT ENFORCED`. Porto is renamed in a later
  report, and that record replaces the earlier one. Removing the key also makes the error go away, but then every report
  stays as a row.
hidden: In the hidden data, two factories share a name and one has none.
starter:
  fails: error
  message: ENFORCED
tables:
- name: site_directory
  key:
  - m_id

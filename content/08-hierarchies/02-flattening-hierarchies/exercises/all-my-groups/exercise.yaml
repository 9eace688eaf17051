title: Every group above a person
kind: query
style: write
task: For each person in `company_tree`, return `person_name` and `group_names`, an array of every group that they are
  in or beneath. List each group once.
hints:
  - You need the same pairs of group and person as for the headcount. Which end do you group on?
  - Build the direct level and two lifted levels, combine them with `UNION ALL`, and group by the person.
discussion: The flattened pairs answer questions in both directions, so in production you would store them once. An
  access check then needs no join, only `ARRAY_CONTAINS(group_names, 'product')`.
hidden: In the hidden tree, one person reaches the root through two different branches.
starter:
  fails: columns
check:
  bags:
    - 2

title: Defining tables
summary: Create tables on topics, files and generators, and decide how their rows are keyed, spread and kept.

title: First steps
summary: Run your first streaming queries, find your way round the tables, and see why an answer can keep changing.

title: Joins and patterns
summary: Combine streams without keeping them for ever, look up a value as it was, and find sequences of rows.

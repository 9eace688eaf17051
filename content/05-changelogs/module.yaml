title: Changelogs and keys
summary: How changes travel between tables, how to keep one row for each key, and what that costs.

title: Nested rows and arrays
summary: Reach into nested records, turn arrays into rows and back, and apply both to four realistic feeds.

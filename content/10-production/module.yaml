title: Towards production
summary: Extend SQL with your own functions, find out why a query is slow, and run it for real.

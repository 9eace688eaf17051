title: Groups and hierarchies
summary: Store a tree as a stream of edges, work out who is beneath each group, and delete a whole group with one event.

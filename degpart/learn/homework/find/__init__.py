"""The task `find`: find any partition of one graph, and any special neighborhood in another."""

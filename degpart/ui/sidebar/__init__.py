"""The sidebar: the choice of the graph, and of p."""

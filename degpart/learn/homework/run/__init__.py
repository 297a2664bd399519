"""The task `run`: carry out Algorithm 3 on one graph, and hand in each of its five stages."""

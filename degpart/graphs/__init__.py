"""The graph with its names, and where one comes from: the gallery, families and generators."""

"""The graph with its names, and where one comes from: the gallery, the catalog, families and generators."""

"""A graph with the choices made for it, and how that is kept: as a link, or as a saved run."""

"""Where graphs come from: the gallery, generators, files, and their natural drawings."""

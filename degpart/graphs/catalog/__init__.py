"""Graphs by name: the famous ones, the families that take numbers, and the search for a typed name."""

"""The pieces of the Census page."""

"""The pieces of Draw."""

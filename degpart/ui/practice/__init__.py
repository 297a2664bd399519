"""The pieces of the Practice page."""

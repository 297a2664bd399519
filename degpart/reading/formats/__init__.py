"""One strict reader for each format that has a specification."""

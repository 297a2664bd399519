"""Measure the app against its targets for speed and memory. Run with `make bench`."""

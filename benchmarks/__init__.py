"""The speed targets, measured. Run with `make bench`."""

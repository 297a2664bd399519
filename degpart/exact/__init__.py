"""Decide exactly whether a partition exists, also for a p that the paper's theorem does not cover."""

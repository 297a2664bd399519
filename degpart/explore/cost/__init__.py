"""Measures a run's reads and time on graphs of doubling size."""

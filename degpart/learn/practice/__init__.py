"""Exercises, and how an attempt at one is judged and helped along."""

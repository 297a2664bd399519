"""Graphs by name: the famous ones, the families with their numbers, and finding either from what is typed."""

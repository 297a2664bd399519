"""Turns a file's bytes into graphs. `graph_file` is the entry point, and `registry` lists the formats."""

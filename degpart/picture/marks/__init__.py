"""Marks, such as labels and tinted regions. Each is defined once, as primitives, for every output format."""

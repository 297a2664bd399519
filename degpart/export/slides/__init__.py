"""A run as slides. `deck` describes them once, and each other module writes one format."""

"""How large an input may be. `partition` itself has no limit."""

MAX_VERTICES = 1_000_000
MAX_EDGES = 2_000_000
MAX_FILE_BYTES = 50 * 2**20
MAX_EXPORT_BYTES = 200 * 2**20
"""The limit for our own saved runs and GraphML, which can be larger than the file that was read."""

# A larger graph is still partitioned, but not shown step by step.
MAX_ANIMATED_VERTICES = 2_000
MAX_ANIMATED_EDGES = 10_000

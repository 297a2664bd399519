"""How large an input may be. `partition` itself has no limit."""

MAX_VERTICES = 1_000_000
MAX_EDGES = 2_000_000
MAX_FILE_BYTES = 50 * 2**20
MAX_EXPORT_BYTES = 200 * 2**20  # as a saved run or as GraphML, the graph of a file can outgrow the file

MAX_ANIMATED_VERTICES = 2_000
MAX_ANIMATED_EDGES = 10_000

"""From bytes to graphs. `graph_file` is the way in, and `registry` lists the formats."""

"""The ways to place vertices in a pane, as a lecturer would: in layers, as a tree, on a line, and so on."""

"""The arrangements that a lecturer would draw. Each function makes a `Layout` for one pane."""

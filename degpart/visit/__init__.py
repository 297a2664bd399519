"""One visitor's state as a plain value, the actions that change it, and what is derived from it."""

"""The tables that a lecturer brings: the roster, the answers and the gradebook, and who is in each row."""

"""How the process uses memory: its collector, its allocator, and the budget of a shared server."""

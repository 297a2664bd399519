"""The stages of a storyboard, one module each. Importing one registers its functions with `narrate`."""

from . import certificate, check, coloring, degree, end_block, layers, neighborhood, order, quasi_clique

__all__ = [
    "certificate",
    "check",
    "coloring",
    "degree",
    "end_block",
    "layers",
    "neighborhood",
    "order",
    "quasi_clique",
]

STAGES = (
    "Check",
    "Obstacle",
    "End-block",
    "BFS layers",
    "(z, X)",
    "Order",
    "Coloring",
    "Quasi-clique",
    "Rooms",  # this and the next five are for own bounds, as are Placing, Greedy and Search
    "Set aside",
    "Blocks",
    "Two parts",
    "Ears",
    "Difference",
    "Refine",
    "Placing",
    "Greedy",
    "Search",
    "Degree",
    "Peeling",
    "The rest",
    "Putting back",
    "No partition",
    "Certificate",
    "The choice",  # from here on, those of the What if? page
    "The harm",
    "The waste",
    "Running on",
    "The verdict",
    "The paper’s choice",
    "The growth",
)
"""All stages, in the order in which the player lists them."""

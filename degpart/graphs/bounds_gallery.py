"""The graphs and bounds of the gallery's examples in which vertices have their own bounds."""

from itertools import combinations

import networkx as nx

from ..bounds import OwnBounds
from .circle import on_circle
from .families import PositionedGraph


def lists(*colors: str) -> OwnBounds:
    """Give the vertices 0, 1, … bounds of 0. Each text has the numbers of a vertex's open parts, from 1."""
    return {str(v): {int(digit) - 1: 0 for digit in digits} for v, digits in enumerate(colors)}


def gallai_tree() -> PositionedGraph:
    """Build a K₄ on 0 to 3, a bridge, a cycle on 4 to 8, and a triangle at vertex 7."""
    G: nx.Graph[int] = nx.Graph(combinations(range(4), 2))
    G.add_edge(3, 4)
    nx.add_cycle(G, range(4, 9))
    nx.add_cycle(G, (7, 9, 10))
    clique = {0: (-3, -1), 1: (-4, 0), 2: (-3, 1), 3: (-2, 0)}
    cycle = on_circle(range(4, 9), radius=1.2, center=(0.6, 0), turn=0.75)
    return PositionedGraph(G, clique | cycle | {9: (2.9, -0.2), 10: (3.6, 1.2)})


def square_with_hard_end_blocks() -> PositionedGraph:
    """Build a square on 0 to 3, with a K₄ at vertex 1, a square at vertex 2, and a pentagon at vertex 3."""
    G: nx.Graph[int] = nx.cycle_graph(4)
    G.add_edges_from(combinations((1, 4, 5, 6), 2))
    nx.add_cycle(G, (2, 7, 8, 9))
    nx.add_cycle(G, (3, 10, 11, 12, 13))
    middle = {0: (0, 1.5), 1: (-1.1, 0.6), 2: (0, -0.3), 3: (1.1, 0.6)}
    clique = {4: (-2.2, -0.4), 5: (-3.3, 0.6), 6: (-2.2, 1.6)}
    square = {7: (-1, -1.1), 8: (0, -1.9), 9: (1, -1.1)}
    pentagon = on_circle((3, 10, 11, 12, 13), radius=1.15, center=(2.25, 0.6), turn=0.75)
    return PositionedGraph(G, middle | clique | square | pentagon)


def k33() -> PositionedGraph:
    return PositionedGraph(
        nx.complete_bipartite_graph(3, 3), {v: (1.6 * (v % 3), 1.8 * (v // 3)) for v in range(6)}
    )


_COUNTRIES = {
    "Colombia": ((-2.4, -2.3), "Venezuela Brazil Peru Ecuador"),
    "Venezuela": ((-0.4, -2.8), "Brazil Guyana"),
    "Guyana": ((1.5, -2.6), "Brazil Suriname"),
    "Suriname": ((3.2, -2), "Brazil"),
    "Ecuador": ((-4, -1.3), "Peru"),
    "Peru": ((-2.6, -0.2), "Brazil Bolivia Chile"),
    "Brazil": ((1.7, -0.5), "Bolivia Paraguay Argentina Uruguay"),
    "Bolivia": ((-1, 0.6), "Paraguay Argentina Chile"),
    "Paraguay": ((0.4, 1), "Argentina"),
    "Chile": ((-2.4, 2.3), "Argentina"),
    "Argentina": ((0.7, 2.7), "Uruguay"),
    "Uruguay": ((3, 1.9), ""),
}
"""Each country of South America with its position, and with its neighbors further down this list."""


def south_america() -> PositionedGraph:
    G: nx.Graph[str] = nx.empty_graph(_COUNTRIES)
    G.add_edges_from((v, w) for v, (_, neighbors) in _COUNTRIES.items() for w in neighbors.split())
    return PositionedGraph(G, {v: position for v, (position, _) in _COUNTRIES.items()})

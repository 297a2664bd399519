"""Large graphs with own bounds on which a careless step would not be linear. The benchmarks use them too.

Each function takes roughly the number of edges, and returns a graph, p and the bounds.
"""

from __future__ import annotations

from collections.abc import Callable
from math import isqrt
from typing import Any, TypeAlias

import networkx as nx

Problem: TypeAlias = tuple["nx.Graph[Any]", tuple[int, ...], dict[Any, dict[int, int]]]


def cubic(edges: int) -> Problem:
    """Three colors, all of them open everywhere."""
    G = nx.random_regular_graph(3, edges // 3 * 2, seed=1)
    return G, (0, 0, 0), {v: {0: 0, 1: 0, 2: 0} for v in G}


def wheel(edges: int) -> Problem:
    rim = edges // 4 * 2
    return nx.wheel_graph(rim + 1), (1, 0), {0: {0: rim // 2 - 1, 1: rim // 2 - 1}}


def _clique_less_an_edge(edges: int, room_in_a: Callable[[int], int]) -> Problem:
    G = nx.complete_graph(n := isqrt(2 * edges))
    G.remove_edge(n // 3, n // 2)
    a = room_in_a(n)
    return G, (0, 0), {v: {0: a - 1, 1: len(G[v]) - a - 1} for v in G}


def thick_ring(edges: int) -> Problem:
    """Most room is in A, so that many ears are peeled before a part runs out."""
    G = nx.circulant_graph(edges // 10, range(1, 11))
    return G, (16, 2), {}


def star_of_blocks(edges: int) -> Problem:
    """Triangles at one vertex, each with two colors of its own. All but the last one found are hard."""
    k = edges // 3
    G: nx.Graph[Any] = nx.windmill_graph(k, 3)
    bounds = {v: {(v - 1) // 2 * 2: 0, (v - 1) // 2 * 2 + 1: 0} for v in G if v}
    bounds[2 * k] = {0: 0, 1: 0}
    return G, (0,) * (2 * k), bounds | {0: dict.fromkeys(range(2 * k), 0)}


def many_colors(edges: int) -> Problem:
    """A clique less a matching, with as many colors as neighbors."""
    G = nx.complete_graph(n := isqrt(edges // 2) * 2)
    G.remove_edges_from((v, v + 1) for v in range(0, n, 2))
    return G, (0,) * (n - 2), {v: dict.fromkeys(range(n - 2), 0) for v in G}


def long_p(edges: int) -> Problem:
    return nx.path_graph(edges), (0,) * edges, {}


def short_everywhere(edges: int) -> Problem:
    side = isqrt(edges // 2)
    return nx.grid_2d_graph(side, side), (0, 0), {}


SHAPES: dict[str, Callable[[int], Problem]] = {
    "Random cubic, three colors": cubic,
    "Wheel": wheel,
    "Clique less an edge, room 1 in A": lambda edges: _clique_less_an_edge(edges, lambda n: 1),
    "Clique less an edge, half the room in A": lambda edges: _clique_less_an_edge(edges, lambda n: n // 2),
    "20-regular ring": thick_ring,
    "Star of triangles, two colors each": star_of_blocks,
    "Clique less a matching, many colors": many_colors,
    "Path, with a p as long": long_p,
    "Grid, two colors": short_everywhere,
}

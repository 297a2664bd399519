"""Families of graphs to measure on. Each builds a graph of about m edges, and a p for it.

Most are shaped to expose work that is not linear.
"""

from __future__ import annotations

import math
import random
from collections.abc import Callable
from itertools import combinations
from typing import TypeAlias

import networkx as nx

from ...graphs.families import ring_of_open_cliques

Instance: TypeAlias = "tuple[nx.Graph[int], tuple[int, ...]]"
BROOKS = (0, 0, 0)


def random_regular(m: int, delta: int) -> Instance:
    return nx.random_regular_graph(delta, 2 * max(m // delta, delta), seed=1), (0,) * delta


def grid(m: int) -> Instance:
    side = math.isqrt(m // 2) + 2
    return nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side)), (1, 1)


def marked_cliques(m: int) -> Instance:
    """Build a cubic tree whose leaves are joined in triangles. Algorithm 4 tries and marks all of these."""
    G = nx.star_graph(3)
    layer = [1, 2, 3]
    while 2 * G.number_of_edges() * math.sqrt(2) < m:
        first = len(G)
        G.add_edges_from((v, first + 2 * i + side) for i, v in enumerate(layer) for side in (0, 1))
        layer = list(range(first, len(G)))
    third = len(layer) // 3
    for i in range(third):
        G.add_edges_from(combinations(layer[i::third], 2))
    return G, BROOKS


def chain_of_blocks(m: int) -> Instance:
    """Build a chain of diamonds joined by bridges, with a block at each end that keeps the graph cubic."""
    G: nx.Graph[int] = ring_of_open_cliques(3, max(2, m // 6)).G
    closing_edge = 2, len(G) - 1  # of the ring
    for end in closing_edge:  # attach a K₃,₃ with one edge subdivided
        cap = len(G)
        G.add_edges_from(
            (cap + u, cap + v) for u, v in nx.complete_bipartite_graph(3, 3).edges if (u, v) != (0, 3)
        )
        G.add_edges_from([(cap, cap + 6), (cap + 3, cap + 6), (cap + 6, end)])
    G.remove_edge(*closing_edge)
    return G, BROOKS


def small_components(m: int) -> Instance:
    """Build many 4-regular components of 20 edges each."""
    piece = nx.circulant_graph(10, [1, 2]).edges
    return nx.Graph((10 * i + u, 10 * i + v) for i in range(max(1, m // 20)) for u, v in piece), (0,) * 4


def many_parts(m: int) -> Instance:
    """Build a 300-regular circulant graph, to be colored with 300 colors."""
    n = max(m // 150, 302)
    offsets = [1, *sorted(random.Random(1).sample(range(2, (n + 1) // 2), 149))]
    return nx.circulant_graph(n, offsets), (0,) * 300


FAMILIES: dict[str, Callable[[int], Instance]] = {
    "Random cubic": lambda m: random_regular(m, 3),
    "Random 20-regular": lambda m: random_regular(m, 20),
    "Grid, two forests": grid,
    "Ring of cliques that each lack an edge": lambda m: (
        ring_of_open_cliques(4, 2 * max(1, m // 20)).G,
        (0,) * 4,
    ),
    "Last layer of marked cliques": marked_cliques,
    "Chain of blocks": chain_of_blocks,
    "Many small components": small_components,
    "Δ = 300 with 300 parts": many_parts,
    "Small components, 100,000 parts": lambda m: (small_components(m)[0], (0,) * 100_000),
    "Star": lambda m: (nx.star_graph(m), (0,) * m),
}
WHY_NOT_FLAT = {
    "Random 20-regular": (
        "The line is not flat, because the edges at the last BFS layer are read once more to find k. That "
        "layer’s share of the graph grows with the size, and drops whenever a further layer begins."
    ),
    "Δ = 300 with 300 parts": (
        "The line is not flat at first, because the smallest such graph is nearly complete. Its last BFS "
        "layer is one vertex, and X holds all but three vertices. So counting for k, the order and the "
        "coloring of the rest read almost nothing. In a larger graph they read more, but each makes at "
        "most one pass."
    ),
}
"""Why the reads for each vertex or edge vary with the size, in the families where they do."""

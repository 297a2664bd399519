"""Graphs that the paper's theorem does not cover, with their answers from the literature.

Both the tests and the benchmarks use them.
"""

from __future__ import annotations

from itertools import combinations, product
from typing import Any

import networkx as nx


def queens(n: int) -> nx.Graph[Any]:
    """Build the squares of an n × n chessboard, adjacent if a queen can move between them."""
    pairs = combinations(product(range(n), repeat=2), 2)
    return nx.Graph(
        [((a, b), (c, d)) for (a, b), (c, d) in pairs if a == c or b == d or abs(a - c) == abs(b - d)]
    )


def dual(G: nx.Graph[Any]) -> nx.Graph[int]:
    """Build the dual of a planar graph: its faces, adjacent if they share an edge."""
    embedding: Any = nx.check_planarity(G)[1]
    face_of: dict[tuple[Any, Any], int] = {}
    for number, edge in enumerate(embedding.edges):
        if edge not in face_of:
            embedding.traverse_face(*edge, border := set())
            face_of |= dict.fromkeys(border, number)
    return nx.Graph([(face_of[u, v], face_of[v, u]) for u, v in G.edges])


HARD: tuple[nx.Graph[Any], tuple[int, ...]] = nx.mycielski_graph(8), (0,) * 7
"""A graph and a p without a partition, which the solver is far too slow to prove."""
_CHROMATIC: dict[str, tuple[nx.Graph[Any], int]] = {
    "Grötzsch": (nx.mycielski_graph(4), 4),
    "Mycielski, 23 vertices": (nx.mycielski_graph(5), 5),
    "Queens, 5 × 5": (queens(5), 5),
    "Queens, 6 × 6": (queens(6), 7),
    "Hoffman–Singleton": (nx.hoffman_singleton_graph(), 4),
}
"""Graphs with their chromatic numbers."""
KNOWN: dict[str, tuple[nx.Graph[Any], tuple[int, ...], str]] = {
    "Icosahedron, (1, 1)": (nx.icosahedral_graph(), (1, 1), "yes"),
    "Icosahedron, (0, 2)": (nx.icosahedral_graph(), (0, 2), "no"),
    "Dual of the Tutte graph, (1, 1)": (dual(nx.tutte_graph()), (1, 1), "no"),
} | {
    f"{title}, {s} colors": (G, (0,) * s, "yes" if s == needed else "no")
    for title, (G, needed) in _CHROMATIC.items()
    for s in (needed - 1, needed)
}
"""By title: a graph, a p, and whether a partition exists."""

"""Random graphs in which a vertex takes its neighbors among the next few. They have cliques and bottlenecks.

Homework is set from these, so a seed must keep its graphs.
"""

from collections.abc import Iterator
from random import Random

from ..core.graph import Graph, Vertex
from ..core.search import spanning_tree


def banded_graphs(n: int, delta: int, reach: int, short_vertices: int, rng: Random) -> Iterator[Graph]:
    """Yield connected random graphs on the vertices 0 to n − 1, without end.

    The `short_vertices` have degree Δ − 1, and all others Δ. A vertex takes its neighbors among the next
    `reach` vertices that have room.
    """
    while True:
        short = rng.sample(range(n), short_vertices)
        G = _try_to_join([delta - 1 if v in short else delta for v in range(n)], reach, rng)
        if G and len(spanning_tree(G, 0)) == n - 1:
            yield G


def _try_to_join(degree: list[int], reach: int, rng: Random) -> Graph | None:
    """Join each vertex to random later ones until it has its degree. Return None if too few have room."""
    n = len(degree)
    G: dict[Vertex, list[Vertex]] = {v: [] for v in range(n)}
    for v in range(n):
        with_room = [w for w in range(v + 1, n) if len(G[w]) < degree[w]][:reach]
        if len(G[v]) + len(with_room) < degree[v]:
            return None
        for w in rng.sample(with_room, degree[v] - len(G[v])):
            G[v].append(w)
            G[w].append(v)
    return G

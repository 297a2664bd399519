"""A vertex with fewer than P neighbors never matters: whatever the others do, some part has room for it."""

from collections.abc import Iterable, Sequence

from ..core.graph import Coloring, Graph, Vertex, neighbors_by_part
from .clock import Clock


def induced_subgraph(G: Graph, vertices: Iterable[Vertex], clock: Clock) -> Graph:
    """With its vertices in the order given."""
    subgraph: dict[Vertex, dict[Vertex, None]] = dict.fromkeys(vertices, {})  # noqa: RUF024 (all are replaced)
    for v in subgraph:
        clock.check()
        subgraph[v] = dict.fromkeys(filter(subgraph.__contains__, G[v]))
    return subgraph


def peel(G: Graph, P: int, clock: Clock) -> tuple[list[Vertex], Graph]:
    """The vertices in the order in which they go, and the rest, in which every degree is P or more."""
    degree = {v: len(neighbors) for v, neighbors in G.items()}
    peeled = [v for v in G if degree[v] < P]
    for v in peeled:
        clock.check()
        for w in G[v]:
            degree[w] -= 1
            if degree[w] == P - 1:
                peeled.append(w)
    return peeled, induced_subgraph(G, (v for v in G if degree[v] >= P), clock) if peeled else G


def put_back(G: Graph, peeled: Sequence[Vertex], p: Sequence[int], coloring: Coloring, clock: Clock) -> None:
    """In reverse, each meets fewer than P placed neighbors, so Algorithm 1's rule finds it a part."""
    for v in reversed(peeled):
        clock.check()
        counts = neighbors_by_part(G[v], coloring)
        coloring[v] = next(i for i, p_i in enumerate(p) if counts.get(i, 0) <= p_i)

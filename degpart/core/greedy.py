"""Algorithm 1: greedy partitioning."""

from collections.abc import Iterable

from .events import Placed, Stuck, Trace
from .graph import Bounds, Coloring, Graph, Vertex, neighbors_by_part


class NoRoom(Exception):
    """Algorithm 1's ERROR. Lemma 7 rules it out whenever P ≥ Δ."""

    def __init__(self, vertex: Vertex) -> None:
        self.vertex = vertex


def greedy_partitioning(G: Graph, order: Iterable[Vertex], p: Bounds, trace: Trace) -> Coloring:
    """Put each vertex into the first part k where it has at most pₖ neighbors.

    This succeeds if every vertex has fewer than P earlier neighbors (Lemma 7). Vertices outside
    `order` are never counted, so the same call partitions an induced subgraph of G.
    """
    coloring: Coloring = {}  # 1
    for v in order:  # 2
        counts = neighbors_by_part(G[v], coloring)
        for k in p:  # 3–6: each full part holds a neighbor, so this takes O(deg v)
            if counts.get(k, 0) <= p[k]:
                break
        else:  # 7
            trace.emit(Stuck("1.8", v, tuple(counts.items())))
            raise NoRoom(v)
        coloring[v] = k  # 10
        if trace.on:
            trace.emit(Placed("1.10", v, k, tuple(counts.items())))
    return coloring

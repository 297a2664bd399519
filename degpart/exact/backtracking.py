"""Complete a partition by backtracking. It is far weaker than the solver, but runs in a browser too."""

from collections.abc import Mapping, Sequence

from ..core.graph import Coloring, Graph, Vertex, neighbors_by_part
from .clock import Clock
from .peeling import induced_subgraph, peel


def completion_of(G: Graph, p: Sequence[int], clock: Clock, fixed: Mapping[Vertex, int]) -> Coloring | None:
    """Return a partition in which the `fixed` vertices have their given parts, or None if there is none.

    Raise `GaveUp` if the time runs out.
    """
    coloring = dict(fixed)

    def is_degenerate(i: int) -> bool:
        part = induced_subgraph(G, (v for v in coloring if coloring[v] == i), clock)
        _, rest = peel(part, p[i] + 1, clock)
        return not rest

    def urgency(v: Vertex) -> tuple[int, int]:
        """Return how many parts are full for v, and how many of its neighbors are placed."""
        counts = neighbors_by_part(G[v], coloring)
        return sum(count > p[i] for i, count in counts.items()), sum(counts.values())

    def place_the_rest() -> bool:
        clock.check()
        if len(coloring) == len(G):
            return True
        v = max((v for v in G if v not in coloring), key=urgency)
        counts = neighbors_by_part(G[v], coloring)
        for i, p_i in enumerate(p):
            coloring[v] = i
            # A full part may take v all the same, if it can be peeled in another order.
            if (counts.get(i, 0) <= p_i or is_degenerate(i)) and place_the_rest():
                return True
        del coloring[v]
        return False

    return coloring if all(map(is_degenerate, range(len(p)))) and place_the_rest() else None

"""Section 5.1: move vertices until part i also has maximum degree at most pᵢ + 1."""

from collections import deque
from collections.abc import Sequence

from .events import DegreeBoundStarted, Moved, Trace
from .graph import Coloring, Graph, Vertex, neighbors_by_part


def bound_degrees(G: Graph, p: Sequence[int], coloring: Coloring, trace: Trace) -> None:
    """Change the coloring in place, in time O(Δm). Needs P ≥ Δ.

    The energy lies in [−4m, 2m] and each move lowers it by at least 4, so the moves end.
    """
    inside = {u: neighbors_by_part(G[u], coloring).get(coloring[u], 0) for u in G}

    def crowded(u: Vertex) -> bool:
        return inside[u] >= p[coloring[u]] + 2

    def allowance(u: Vertex, part: int) -> int:
        return min(p[part] + 1, len(G[u]))

    energy = sum(inside[u] - 2 * allowance(u, coloring[u]) for u in G)
    waiting = deque(filter(crowded, G))
    trace.emit(DegreeBoundStarted("degree_bound", energy, tuple(waiting)))
    while waiting:
        u = waiting.popleft()
        if not crowded(u):
            continue
        counts = neighbors_by_part(G[u], coloring)
        i = coloring.pop(u)
        j = next(j for j, p_j in enumerate(p) if counts.get(j, 0) <= p_j)  # or else deg u > P
        coloring[u], inside[u] = j, counts.get(j, 0)  # u comes last in part j: both orderings stay valid
        for w in G[u]:
            if coloring[w] == i:
                inside[w] -= 1
            elif coloring[w] == j:
                inside[w] += 1
                if crowded(w):
                    waiting.append(w)
        energy += 2 * (inside[u] - counts[i]) - 2 * (allowance(u, j) - allowance(u, i))
        if trace.on:
            trace.emit(Moved("degree_move", u, i, j, tuple(counts.items()), energy))

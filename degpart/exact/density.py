"""Two quick proofs that a graph has no partition for p: too many edges, or too large a clique.

Part i must be pᵢ-degenerate, so it holds at most pᵢ + 1 vertices of a clique.
"""

from collections.abc import Sequence
from math import comb

from ..core.graph import Graph, Vertex
from .clock import Clock

MAX_CLIQUE_WORK = 3_000_000
"""How many neighbors the search for a clique may read. With a limit in seconds, its result would vary."""
MAX_CANDIDATES_COMPARED = 100
"""A clique grows by the best of the first so many vertices that could join it."""


def max_edges(n: int, p: Sequence[int]) -> int:
    """Return the largest number of edges of any graph on n vertices that has a partition for p.

    A part with pᵢ + r vertices lacks at least r(r − 1)/2 edges. The parts lack the fewest edges in all if
    their r differ by at most 1.
    """
    r, larger_parts = divmod(max(0, n - sum(p)), len(p))
    return comb(n, 2) - larger_parts * comb(r + 1, 2) - (len(p) - larger_parts) * comb(r, 2)


def has_too_many_edges(G: Graph, p: Sequence[int]) -> bool:
    return sum(map(len, G.values())) // 2 > max_edges(len(G), p)


def greedy_clique(G: Graph, max_size: int, clock: Clock) -> list[Vertex]:
    """Return the largest clique, of up to `max_size` vertices, that grows greedily from any one vertex.

    A larger one may exist. networkx's exact searches cannot be interrupted, and its approximation is far too
    slow.
    """
    best: list[Vertex] = []
    work = 0
    for v in sorted(G, key=lambda v: -len(G[v])):
        if len(best) >= min(max_size, len(G[v]) + 1) or work > MAX_CLIQUE_WORK:
            break
        clique, candidates = [v], list(G[v])  # A candidate is adjacent to the whole clique.
        while candidates and len(best) < len(clique) + len(candidates) and len(clique) < max_size:
            clock.check()
            candidate_set = set(candidates)
            compared = candidates[:MAX_CANDIDATES_COMPARED]
            clique.append(max(compared, key=lambda u: len(candidate_set.intersection(G[u]))))
            work += sum(len(G[u]) for u in compared) + len(candidates)
            candidates = [u for u in candidates if u in G[clique[-1]]]
        best = max(best, clique, key=len)
    return best

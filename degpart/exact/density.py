"""Reasons for a no that need no search: a clique of more than P vertices, and too many edges."""

from collections.abc import Sequence
from math import comb

from ..core.graph import Graph, Vertex
from .clock import Clock

MAX_CLIQUE_WORK = 3_000_000
"""In neighbors looked at. A count rather than a time, so that every run finds the same clique."""


def most_edges(n: int, p: Sequence[int]) -> int:
    """Of any graph on n vertices that has a partition.

    A part with pᵢ + r vertices lacks at least r(r − 1)/2 edges, and the sum is least if the r are level.
    """
    share, larger = divmod(max(0, n - sum(p)), len(p))
    return comb(n, 2) - larger * comb(share + 1, 2) - (len(p) - larger) * comb(share, 2)


def has_too_many_edges(G: Graph, p: Sequence[int]) -> bool:
    return sum(map(len, G.values())) // 2 > most_edges(len(G), p)


def greedy_clique(G: Graph, enough: int, clock: Clock) -> list[Vertex]:
    """Grown from each vertex in turn. A clique that this misses is left to the solver.

    networkx's exact searches cannot be interrupted, and its approximation is far too slow.
    """
    best: list[Vertex] = []
    work = 0
    for v in sorted(G, key=lambda v: -len(G[v])):
        if len(best) >= min(enough, len(G[v]) + 1) or work > MAX_CLIQUE_WORK:
            break
        clique, common = [v], list(G[v])
        while common and len(best) < len(clique) + len(common) and len(clique) < enough:
            clock.check()
            inside, choices = set(common), common[:100]
            clique.append(max(choices, key=lambda u: len(inside.intersection(G[u]))))
            work += sum(len(G[u]) for u in choices) + len(common)
            common = [u for u in common if u in G[clique[-1]]]
        best = max(best, clique, key=len)
    return best
